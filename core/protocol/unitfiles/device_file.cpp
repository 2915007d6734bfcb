#include <QRegularExpression>

#include "core/base/findings/b_interface.h"
#include "core/base/secrets.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/binterface/dialect.h"
#include "core/protocol/binterface/message_text.h"
#include "core/protocol/binterface/record_reader.h"
#include "core/protocol/unitfiles/readers.h"

namespace fsuscope::unitfiles {
namespace {

using namespace binterface;

/// The file's devices are those of SEND_DEV_CONF_DATA, under another root.
std::span<const Field> deviceListOf(const MessageSpec& spec) {
    return std::ranges::find(spec.request, Field::Shape::Group, &Field::shape)->children();
}

/// A well-formed document of the tags that can be read by themselves, each on the line where it was.
QByteArray salvage(const QString& text, UnitFile& file) {
    static const QRegularExpression tags(R"(<!--[\s\S]*?-->|<(Device|Signal)\s(?:[^<]|<(?![/!A-Za-z]))*)",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression tagEnd(R"(/?>[^>]*$)");
    QByteArray mended = "<Devices>";
    int line = 1;
    qsizetype counted = 0;
    bool inDevice = false;
    for (const auto& match : tags.globalMatch(text)) {
        if (match.capturedLength(1) == 0) continue;
        const auto breaks = QStringView(text).sliced(counted, match.capturedStart() - counted).count('\n');
        counted = match.capturedStart();
        line += static_cast<int>(breaks);
        mended.append(breaks, '\n');

        const bool isDevice = match.captured(1)[0].toUpper() == 'D';
        const QByteArray tag = xml::escapeStrayBrackets(match.captured().remove(tagEnd).replace('\n', ' ').toUtf8());
        Findings faults;
        const bool readable = match.captured().contains('>') && xml::Document().load(tag + "/>", View::Payload, faults);
        if (isDevice && std::exchange(inDevice, readable)) mended += "</Signals></Device>";
        if (!readable) {
            file.reject(line, faults.empty() ? Tr::tr("It ends before its last fields.") : faults.front().text());
        } else if (!inDevice) {
            file.reject(line, Tr::tr("Its device could not be read."));
        } else {
            mended += isDevice ? "<Device" + tag.mid(7) + "><Signals>" : tag + "/>";
        }
    }
    return mended + (inDevice ? "</Signals></Device>" : "") + "</Devices>";
}

int lineAt(const QByteArray& text, qint64 offset) {
    return static_cast<int>(text.left(offset).count('\n')) + 1;
}

}  // namespace

Result<> readDevices(const QByteArray& bytes, UnitFile& file) {
    const MessageText read = readMessageText(bytes);
    const QByteArray& utf8 = read.withOwnBytes.isEmpty() ? read.utf8 : read.withOwnBytes;
    QByteArray text = utf8;
    xml::Document document;
    Findings findings;
    if (!document.load(text, View::Payload, findings)) {
        const Finding fault = findings.front();
        text = salvage(QString::fromUtf8(utf8), file);
        if (file.badLines == 0) file.reject(lineAt(utf8, fault.range.offset), fault.text());
        findings.clear();
        if (!document.load(text, View::Payload, findings) || !xml::firstElement(document.root()))
            return failure(fault.text());
    }
    document.mask(rangesOf(secretsIn(asView(text))));
    if (!equalsIgnoringCase(xml::localName(document.root().name()), "Devices"))
        return failure(Tr::tr("its root element is not Devices"));

    const Dialect& dialect = dialectOfFiles();
    const MessageSpec& spec = *dialect.spec(Operation::ReportDevices);
    const QString count = document.root().attribute("Count").value();
    document.root().remove_attribute("Count");
    Record record = readRecord(document, document.root(), deviceListOf(spec), findings, nullptr, true);
    file.devices = dialect.read(spec, false, std::move(record), findings).devices;
    if (!count.isEmpty() && count.toULongLong() != file.devices.size())
        file.findings.push_back({0, makeFinding(finding::kFieldCount, {count, QString::number(file.devices.size())})});
    for (Finding& finding : findings) {
        file.badLines += finding.id == finding::kItemNoId ? finding.count : 0;
        const qint64 offset = std::exchange(finding.range, {}).offset;
        file.findings.push_back({offset > 0 ? lineAt(text, offset) : 0, finding});
    }
    return {};
}

}  // namespace fsuscope::unitfiles
