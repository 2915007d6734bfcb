#pragma once

#include <QJsonObject>
#include <QVariantMap>

#include "core/base/finding.h"
#include "core/protocol/field_node.h"
#include "core/site/model.h"

/// What the binary protocols share.
namespace fsuscope::frames {

enum class Protocol { Unknown, BInterface, LineMonitor, Tunnel, Ydt1363, CInterface };
/// As sessions and JSON records have it.
QString protocolName(Protocol protocol);
Protocol protocolFromName(const QString& name);

enum class DoorVendor { Any, Chd805, Chuangli, Bass260 };
/// Indexed by DoorVendor.
QStringList doorVendorNames();
QStringList doorVendorLabels();

/// What the bytes cannot tell, and the user has to.
struct Options {
    DoorVendor vendor = DoorVendor::Any;
    bool wallClock = false;         ///< Line monitors count seconds on their local wall clock, not in Unix time.
    bool cameraTableOrder = false;  ///< Camera actions are numbered as the rows of table C8-3.

    WallTime timeOf(qint64 seconds) const;
    qint64 secondsOf(WallTime time) const;

    QJsonObject toJson() const;
    static Options fromJson(const QJsonObject& json);
    bool operator==(const Options&) const = default;
};

/// What a frame's neighbours tell of it.
struct Context {
    Options options{};
    QString edition{};              ///< The one that its device is known to speak.
    std::optional<bool> isReply{};  ///< Where the frame itself may not say.
    QByteArray request{};           ///< The frame that it answers.
    bool humidityInTenths = false;  ///< As this device's earlier packets of this type have shown.
};

struct Decoded {
    QString name{};  ///< Its type, which scripts rely on.
    QString device{};
    QString edition{};
    bool isReply = false;
    bool fromDevice = false;
    bool intact = false;  ///< Its checks hold. Nothing is taken from one that is not.
    QString summary{};    ///< In the current language.
    Findings findings{};
    std::vector<FieldNode> fields{};
    QVariantMap values{};  ///< By field name.
    QByteArray payload{};
    std::vector<Sample> samples{};  ///< Without instants, as are the next.
    std::vector<Alarm> alarms{};

    int integer(const char* field) const { return values.value(field).toInt(); }
};

/// Whether a frame starts at the first of some bytes.
struct Cut {
    enum Verdict { No, NeedMore, Yes };
    Verdict verdict = No;
    size_t size = 0;
    bool intact = false;
};

inline unsigned byteAt(std::string_view bytes, size_t at) {
    return static_cast<uchar>(bytes[at]);
}

inline unsigned wordAt(std::string_view bytes, size_t at, bool highFirst) {
    return byteAt(bytes, at + (highFirst ? 0 : 1)) << 8 | byteAt(bytes, at + (highFirst ? 1 : 0));
}

inline QByteArray wordBytes(unsigned word, bool highFirst) {
    const char high = static_cast<char>(word >> 8);
    const char low = static_cast<char>(word);
    return QByteArray(1, highFirst ? high : low) + (highFirst ? low : high);
}

/// -1 for any other character.
inline int hexDigit(char c) {
    return c >= '0' && c <= '9'   ? c - '0'
           : c >= 'A' && c <= 'F' ? c - 'A' + 10
           : c >= 'a' && c <= 'f' ? c - 'a' + 10
                                  : -1;
}

/// In upper case, with no prefix.
QString hexOf(qint64 number, int bytes);
/// "A5 5A".
QString spacedHex(const QByteArray& bytes);
/// A fixed-width ID without its padding. One that is not text is given in hex.
QString idText(const QByteArray& bytes);
/// A node whose number reads best in hex.
FieldNode codeNode(const char* name, qint64 code, const QString& meaning, ByteRange range, int bytes = 1);

}  // namespace fsuscope::frames
