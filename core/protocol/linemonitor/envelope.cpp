#include "core/protocol/linemonitor/envelope.h"

#include "core/base/tr.h"
#include "core/protocol/passthrough/tunnel.h"
#include "core/protocol/ydt1363/envelope.h"

namespace fsuscope::linemonitor {
namespace {

using frames::byteAt;
using frames::crc16;
using frames::Cut;
using frames::wordAt;

// The text allows 1417, and devices send 2096. Beyond this, two bytes after a sync are not a length.
constexpr size_t kLongestBelieved = 4096;

/// Enough like a header to be called a frame even if its CRC fails.
bool plausible(std::string_view bytes) {
    if (bytes.size() < kCommonHead || !startsWithSync(bytes) || wordAt(bytes, 2, false) > kLongestBelieved)
        return false;
    const auto code = static_cast<int>(byteAt(bytes, 22));
    const bool known =
        std::ranges::any_of(kLineEditions, [&](LineEdition each) { return findPacket(code, each) != nullptr; });
    const bool text =
        std::ranges::all_of(bytes.substr(4, kIdSize), [](char c) { return c == 0 || (c >= ' ' && c <= '~'); });
    return known + text + (byteAt(bytes, 21) >= Data && byteAt(bytes, 21) <= Status + 1) >= 2;
}

/// Whether these bytes are a whole frame of 2010, so surely that we need not wait for the two more of a later one.
bool isSurely2010(std::string_view frame) {
    return findPacket(static_cast<int>(byteAt(frame, 22)), LineEdition::Of2010) &&
           crcRuleOf(frame) == CrcRule::WithSync;
}

/// A damaged frame ends where the next of any protocol begins, or else where its length says.
Cut measureDamaged(std::string_view bytes, size_t size, bool final) {
    for (size_t at = 2; at < std::min(size, bytes.size()); ++at) {
        const std::string_view rest = bytes.substr(at);
        const bool mayStart = rest.size() == 1 ? rest == "\xA5" || rest == "\x5A" : startsWithSync(rest);
        if (mayStart && rest.size() < kCommonHead && !final) return {Cut::NeedMore};
        if (mayStart && plausible(rest)) return {Cut::Yes, at};
        const Cut other = rest[0] == '~'      ? ydt1363::measure(rest, final)
                          : rest[0] == '\xFF' ? passthrough::measure(rest, final)
                                              : Cut();
        if (other.verdict == Cut::NeedMore) return other;
        if (other.intact) return {Cut::Yes, at};
    }
    return {Cut::Yes, std::min(size, bytes.size())};
}

}  // namespace

CrcRule crcRuleOf(std::string_view frame) {
    const size_t end = frame.size() - 2;
    const unsigned high = wordAt(frame, end, true);
    const unsigned low = wordAt(frame, end, false);
    const unsigned plain = crc16(frame.substr(2, end - 2));
    if (plain == high || plain == low) return plain == high ? CrcRule::Specified : CrcRule::LowFirst;
    const unsigned synced = crc16(frame.substr(0, end));
    if (synced == high || synced == low) return synced == high ? CrcRule::WithSync : CrcRule::WithSyncLowFirst;
    // C.2.4.1 lists what the CRC covers, and forgets Frame_No.
    const bool literal =
        end >= kHead && crc16(frame.substr(kHead, end - kHead), crc16(frame.substr(2, kCommonHead - 2))) == high;
    return literal ? CrcRule::WithoutNumber : CrcRule::None;
}

bool startsWithSync(std::string_view bytes) {
    return bytes.starts_with("\xA5\x5A") || bytes.starts_with("\x5A\xA5");
}

Cut measure(std::string_view bytes, bool final) {
    if (bytes.size() >= 2 && !startsWithSync(bytes)) return {};
    if (bytes.size() < kCommonHead) return {final ? Cut::No : Cut::NeedMore};
    const size_t length = wordAt(bytes, 2, false);
    if (length > kLongestBelieved) return {};
    const size_t size = length + kOverhead;
    const bool likely = plausible(bytes);
    if (!likely && (byteAt(bytes, 21) < Data || byteAt(bytes, 21) > Status + 1)) return {};
    const size_t old = length + kOverhead2010;
    if (bytes.size() < size && !final && !(bytes.size() >= old && isSurely2010(bytes.substr(0, old))))
        return {Cut::NeedMore};

    const bool tailed = bytes.size() >= size && bytes[size - 1] == kTail;
    const bool checks = bytes.size() >= size - 1 && crcRuleOf(bytes.substr(0, size - 1)) != CrcRule::None;
    if (tailed && checks) return {Cut::Yes, size, true};
    if (bytes.size() >= old && crcRuleOf(bytes.substr(0, old)) != CrcRule::None) return {Cut::Yes, old, true};
    return likely ? measureDamaged(bytes, size, final) : Cut();
}

Header headerOf(LineEdition edition, const QByteArray& id) {
    const bool old = edition == LineEdition::Of2010;
    return {.id = id, .crc = old ? CrcRule::WithSync : CrcRule::Specified, .numbered = !old};
}

QByteArray encode(const Header& header, const QByteArray& content) {
    using enum CrcRule;
    QByteArray frame = (header.syncSwapped ? "\x5A\xA5" : "\xA5\x5A") +
                       frames::wordBytes(static_cast<unsigned>(content.size()), false) +
                       header.id.leftJustified(kIdSize, '\0', true);
    for (const int byte : {header.frameType, header.code}) frame += static_cast<char>(byte);
    if (header.numbered) frame += static_cast<char>(header.number);
    frame += content;
    QByteArray covered = frame;
    if (header.crc == WithoutNumber) covered.remove(kCommonHead, 1);
    if (header.crc != WithSync && header.crc != WithSyncLowFirst) covered.remove(0, 2);
    frame += frames::wordBytes(crc16(asView(covered)), header.crc != LowFirst && header.crc != WithSyncLowFirst);
    return header.numbered ? frame + kTail : frame;
}

Result<QByteArray> encode(const Packet& packet, bool isReply, const QByteArray& id, int number,
                          const QVariantMap& values, const frames::Options& options) {
    return frames::write(packet.layout(isReply, options), values).and_then([&](const QByteArray& content) {
        if (asView(content).size() > kLongestContent)
            return Result<QByteArray>(
                failure(Tr::tr("That is more than the %1 bytes of one frame.").arg(kLongestContent)));
        Header header = headerOf(packet.edition, id);
        header.frameType = packet.wireType(isReply);
        header.code = packet.code;
        header.number = number;
        return Result<QByteArray>(encode(header, content));
    });
}

}  // namespace fsuscope::linemonitor
