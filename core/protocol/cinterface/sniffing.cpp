#include "core/protocol/cinterface/sniffing.h"

#include <QStringDecoder>

#include "core/base/text.h"
#include "core/protocol/cinterface/envelope.h"
#include "core/protocol/cinterface/layouts.h"

namespace fsuscope::cinterface {
namespace {

constexpr size_t kOlderAlarmSize = 337;
constexpr size_t kAlarmTimeAt = 86;

bool hasTimeAt(std::string_view content, size_t at) {
    return content.size() >= at + kTimeSize && WallTime::parse(asString(trimmed(content.substr(at, kTimeSize))));
}

/// 0 where it has none.
size_t bytesPerAlarm(std::string_view content) {
    const size_t count = longAt(content, 0);
    return count > 0 && content.size() > 4 ? (content.size() - 4) / count : 0;
}

bool hasLongAlarms(std::string_view content) {
    const size_t each = bytesPerAlarm(content);
    if (each < kLongAlarmSize) return false;
    // Padding can make a few short alarms as long as that.
    return !hasTimeAt(content, 4 + kAlarmTimeAt) &&
           (each == kLongAlarmSize || hasTimeAt(content, 4 + kAlarmTimeAt + kLongAlarmSize - kAlarmSize));
}

/// Makers of 3.5.1 differ on an alarm's size. In all of them numbers come early, where ours has only text.
bool hasOlderAlarms(std::string_view content) {
    constexpr quint32 kHighestLevel = 255;
    if (bytesPerAlarm(content) == 0) return false;
    for (const size_t at : {4 + kAlarmTimeAt, 4 + kAlarmTimeAt + kLongAlarmSize - kAlarmSize}) {
        if (hasTimeAt(content, at) && longAt(content, at + kTimeSize) <= kHighestLevel) return false;
    }
    const auto isNoText = [](char c) { return c != 0 && static_cast<uchar>(c) < ' '; };
    return bytesPerAlarm(content) == kOlderAlarmSize || std::ranges::any_of(content.substr(4, kAlarmTimeAt), isNoText);
}

bool countsIds(std::string_view content) {
    constexpr size_t kFixed = 16;
    if (content.size() < kFixed + 4 || (content.size() - kFixed) % kTidSize == 0) return false;
    const size_t rest = content.size() - kFixed - 4;
    // After a count comes a Type. After a Type comes text.
    const quint32 second = longAt(content, kFixed + 4);
    return longAt(content, kFixed) == rest / kTidSize && (second <= AreaNode || second == longAt("    ", 0));
}

}  // namespace

WireFormat layoutOf(int code, std::string_view content) {
    const bool echoes = code == SendAlarmAck && bytesPerAlarm(content) >= kAlarmSize;
    return {.longAlarms = (code == SendAlarm || echoes) && hasLongAlarms(content),
            .countsIds = code == SetDataMode && countsIds(content),
            .echoesAlarms = echoes};
}

bool looksOlder(int code, std::string_view content, bool readsAsOurs) {
    if (code == SendAlarm || code == SendAlarmAck) return hasOlderAlarms(content);
    const bool hasIds =
        code == SetDataMode || code == DataAck || code == SetAlarmMode || code == SetPoint || code == SetPointAck;
    const auto printable = [](char c, char) { return c >= ' ' && c <= '~'; };
    return hasIds && !readsAsOurs && content.size() >= 8 && std::ranges::search_n(content, 8, ' ', printable).empty();
}

std::optional<Charset> charsetOf(const QByteArrayList& texts) {
    bool proven = false;
    for (const QByteArray& bytes : texts) {
        QStringDecoder utf8(QStringDecoder::Utf8);  // It keeps a last character that is cut short, without complaint.
        const QString text = utf8(bytes);
        if (utf8.hasError()) return Charset::Gbk;
        // A few GBK characters happen to be UTF-8 too, but hardly ever that of Chinese.
        proven = proven || std::ranges::any_of(text, [](QChar c) { return c.unicode() >= 0x800 || c == u'°'; });
    }
    return proven ? std::optional(Charset::Utf8) : std::nullopt;
}

QByteArray unpadded(std::string_view field) {
    field = field.substr(0, field.find('\0'));
    while (field.ends_with(' ')) field.remove_suffix(1);
    return {field.data(), std::ssize(field)};
}

FieldText textOf(const QByteArray& bytes, Charset charset) {
    if (isAscii(asView(bytes))) return {QString::fromLatin1(bytes)};
    QString text = charset == Charset::Utf8 ? QString::fromUtf8(bytes) : decodeGb18030(bytes);
    const bool damaged = (charset == Charset::Utf8 ? text.toUtf8() : encodeGb18030(text)) != bytes;
    while (damaged && text.endsWith(QChar::ReplacementCharacter)) text.chop(1);
    return {text, damaged};
}

}  // namespace fsuscope::cinterface
