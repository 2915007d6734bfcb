#include "core/protocol/frames/frame.h"

#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope::frames {
namespace {

const QStringList& protocolNames() {
    static const QStringList names{"unknown", "b-interface", "line-monitor", "passthrough", "ydt1363", "c-interface"};
    return names;
}

}  // namespace

QString protocolName(Protocol protocol) {
    return protocolNames().at(static_cast<qsizetype>(protocol));
}

Protocol protocolFromName(const QString& name) {
    return static_cast<Protocol>(std::max<qsizetype>(0, protocolNames().indexOf(name)));
}

QStringList doorVendorNames() {
    return {"any", "chd805", "chuangli", "bass260"};
}

QStringList doorVendorLabels() {
    return {Tr::tr("Not known"), Tr::tr("Newabel CHD805"), Tr::tr("Chuangli"), Tr::tr("Gosuncn BASS260")};
}

WallTime Options::timeOf(qint64 seconds) const {
    return wallClock ? WallTime{seconds} : WallTime::local(seconds * 1000);
}

qint64 Options::secondsOf(WallTime time) const {
    return wallClock ? time.seconds : time.asLocalInstant() / 1000;
}

QJsonObject Options::toJson() const {
    return {{"vendor", doorVendorNames().at(static_cast<qsizetype>(vendor))},
            {"wallClock", wallClock},
            {"cameraTableOrder", cameraTableOrder}};
}

Options Options::fromJson(const QJsonObject& json) {
    return {static_cast<DoorVendor>(std::max<qsizetype>(0, doorVendorNames().indexOf(json["vendor"].toString()))),
            json["wallClock"].toBool(), json["cameraTableOrder"].toBool()};
}

QString hexOf(qint64 number, int bytes) {
    return QString::number(number, 16).toUpper().rightJustified(2 * bytes, '0');
}

QString spacedHex(const QByteArray& bytes) {
    return QString::fromLatin1(bytes.toHex(' ').toUpper());
}

QString idText(const QByteArray& bytes) {
    const std::string_view text = trimmed(asView(bytes));
    const bool printable = std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; });
    return printable ? asString(text) : QString::fromLatin1(bytes.toHex().toUpper());
}

FieldNode codeNode(const char* name, qint64 code, const QString& meaning, ByteRange range, int bytes) {
    return {name, static_cast<double>(code), meaning, range, {}, "0x" + hexOf(code, bytes)};
}

}  // namespace fsuscope::frames
