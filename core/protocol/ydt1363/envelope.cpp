#include "core/protocol/ydt1363/envelope.h"

namespace fsuscope::ydt1363 {
namespace {

using frames::Cut;
using frames::hexDigit;

bool allHex(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return hexDigit(c) >= 0; });
}

unsigned numberIn(std::string_view digits) {
    unsigned number = 0;
    for (const char digit : digits) number = number << 4 | static_cast<unsigned>(std::max(0, hexDigit(digit)));
    return number;
}

QByteArray digitsOf(unsigned number, int bytes) {
    return frames::hexOf(number, bytes).toLatin1();
}

}  // namespace

QString Frame::device() const {
    return frames::hexOf(isDoor() ? 0x80 : deviceClass, 1) + ':' + frames::hexOf(address, 1);
}

unsigned lengthWord(size_t characters) {
    const auto count = static_cast<unsigned>(characters & kLongestInfo);
    return ((0U - (count & 0xF) - (count >> 4 & 0xF) - (count >> 8)) & 0xF) << 12 | count;
}

unsigned checksum(std::string_view characters) {
    unsigned sum = 0;
    for (const char c : characters) sum += static_cast<uchar>(c);
    return (0U - sum) & 0xFFFF;
}

QByteArray encode(const Frame& frame) {
    const QByteArray info = frame.info.left(kLongestInfo / 2).toHex().toUpper();
    QByteArray text;
    for (const int byte : {frame.version, frame.address, frame.deviceClass, frame.code})
        text += digitsOf(static_cast<unsigned>(byte) & 0xFF, 1);
    text += digitsOf(lengthWord(asView(info).size()), 2) + info;
    return '~' + text + digitsOf(checksum(asView(text)), 2) + '\r';
}

std::optional<Frame> parse(std::string_view bytes) {
    if (bytes.size() < kHead || bytes[0] != '~' || !allHex(bytes.substr(1, kHead - 1))) return std::nullopt;
    const auto byte = [&](size_t at) {
        return bytes.substr(at, 2) == "  " ? ' ' : static_cast<int>(numberIn(bytes.substr(at, 2)));
    };
    Frame frame{byte(1), byte(3), byte(5), byte(7)};
    const size_t end = bytes.ends_with('\r') && bytes.size() >= kOverhead
                           ? bytes.size() - (kOverhead - kHead)
                           : std::min(bytes.size(), kHead + numberIn(bytes.substr(10, 3)));
    for (size_t at = kHead; at + 2 <= end; at += 2) frame.info += static_cast<char>(byte(at));
    return frame;
}

std::optional<size_t> declaredSize(std::string_view bytes) {
    if (bytes.size() < kHead || !allHex(bytes.substr(9, 4))) return std::nullopt;
    const unsigned word = numberIn(bytes.substr(9, 4));
    return word == lengthWord(word) ? std::optional((word & kLongestInfo) + kOverhead) : std::nullopt;
}

bool isIntact(std::string_view bytes) {
    if (declaredSize(bytes) != bytes.size() || !bytes.ends_with('\r')) return false;
    const std::string_view sent = bytes.substr(bytes.size() - 5, 4);
    return allHex(sent) && numberIn(sent) == checksum(bytes.substr(1, bytes.size() - 6));
}

Cut measure(std::string_view bytes, bool final) {
    if (!allHex(bytes.substr(1, kHead - 1))) return {};
    if (bytes.size() < kHead) return {final ? Cut::No : Cut::NeedMore};
    // INFO may be plain text, so only what no text holds, or the start of another frame, ends one early.
    for (size_t at = kHead; at < std::min(bytes.size(), kLongestInfo + kOverhead); ++at) {
        const unsigned byte = frames::byteAt(bytes, at);
        if (byte == '\r') return {Cut::Yes, at + 1, isIntact(bytes.substr(0, at + 1))};
        if ((byte != 0 && byte < ' ') || byte >= 0xFE) return {Cut::Yes, at};
        if (byte != '~' && byte != 0xA5) continue;
        const size_t needed = byte == '~' ? 4 : 1;
        const std::string_view next = bytes.substr(at + 1, needed);
        if (byte == '~' ? !allHex(next) : !next.empty() && next != "\x5A") continue;
        return next.size() < needed && !final ? Cut{Cut::NeedMore} : Cut{Cut::Yes, at};
    }
    if (bytes.size() >= kLongestInfo + kOverhead) return {};
    return final ? Cut{Cut::Yes, bytes.size()} : Cut{Cut::NeedMore};
}

}  // namespace fsuscope::ydt1363
