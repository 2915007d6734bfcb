#include "core/protocol/cinterface/envelope.h"

#include "core/protocol/cinterface/layouts.h"

namespace fsuscope::cinterface {

quint32 longAt(std::string_view bytes, size_t at) {
    quint32 number = 0;
    for (size_t i = 0; i < 4 && at + i < bytes.size(); ++i) number |= frames::byteAt(bytes, at + i) << 8 * i;
    return number;
}

QByteArray longBytes(quint32 number, int size) {
    return (frames::wordBytes(number & 0xFFFF, false) + frames::wordBytes(number >> 16, false)).left(size);
}

unsigned crcOf(std::string_view frame, Crc variant) {
    const std::string_view covered = frame.substr(kHeader.size(), frame.size() - kHeader.size() - 2);
    return variant == Crc::Zero ? 0 : frames::crc16(covered, variant == Crc::Modbus ? 0xFFFF : 0);
}

std::optional<Crc> crcVariantOf(std::string_view frame) {
    for (const Crc variant : {Crc::Modbus, Crc::Arc, Crc::Zero}) {
        if (crcOf(frame, variant) == frames::wordAt(frame, frame.size() - 2, false)) return variant;
    }
    // A login that we exported has its CRC masked with its password, which is no fault of its sender's.
    const std::vector<ByteRange> secrets = findSecrets(frame);
    const bool masked = !secrets.empty() && secrets.front().length >= kCredentialSize &&
                        frame.find_first_not_of('*', static_cast<size_t>(secrets.front().offset)) == frame.npos;
    return masked ? std::optional(Crc::Modbus) : std::nullopt;
}

frames::Cut measure(std::string_view bytes, bool final) {
    using frames::Cut;
    if (!bytes.starts_with(kHeader)) return {!final && kHeader.starts_with(bytes) ? Cut::NeedMore : Cut::No};
    const size_t length = longAt(bytes, 4);
    const bool possible = bytes.size() >= kHead && length >= kOverhead && length <= kLongestFrame;
    const size_t size = possible ? length : kHead;
    const std::optional<Crc> variant =
        possible && size <= bytes.size() ? crcVariantOf(bytes.substr(0, size)) : std::nullopt;
    if (variant && variant != Crc::Zero) return {Cut::Yes, size, true};
    // A frame that lost some bytes ends where the next begins, which may be across its stated end.
    const size_t reach = size + kHeader.size() - 1;
    const size_t next = bytes.substr(0, variant ? size : reach).find(kHeader, kHeader.size());
    if (variant && next == std::string_view::npos) return {Cut::Yes, size, true};
    if (!final && bytes.size() < size) return {Cut::NeedMore};
    for (size_t at = size - 3; !final && next == std::string_view::npos && at < size; ++at) {
        if (bytes.size() < reach && kHeader.starts_with(bytes.substr(at))) return {Cut::NeedMore};
    }
    return {Cut::Yes, std::min({size, next, bytes.size()})};
}

QByteArray wrap(int code, quint32 serial, const QByteArray& content, Crc variant) {
    QByteArray frame = QByteArray(kHeader.data(), 4) +
                       longBytes(static_cast<quint32>(kOverhead + asView(content).size())) + longBytes(serial) +
                       longBytes(static_cast<quint32>(code)) + content + "..";
    return frame.replace(frame.size() - 2, 2, longBytes(crcOf(asView(frame), variant), 2));
}

quint32 nextSerial(quint32 serial) {
    return serial + (serial + 1 == longAt(kHeader, 0) ? 2 : 1);
}

std::vector<ByteRange> findSecrets(std::string_view frame) {
    const quint32 code = longAt(frame, 12);
    // A reply has a result and no more, unless it echoes its request.
    const bool echoes =
        (code == LoginAck || code == ModifyPasswordAck) && frame.size() > kOverhead + 4 + kCredentialSize;
    const qint64 from = kHead + (echoes ? 4 : kCredentialSize);
    if ((code != Login && code != ModifyPassword && !echoes) || std::ssize(frame) <= from) return {};
    return {{View::Wire, from, std::ssize(frame) - from}};
}

std::vector<ByteRange> findSecretsInRemains(std::string_view bytes) {
    constexpr size_t kLongest = 3 * kCredentialSize + 2;
    const auto from = [&](size_t at) {
        return ByteRange{View::Wire, static_cast<qint64>(at), std::ssize(bytes.substr(at, kLongest))};
    };
    std::vector<ByteRange> ranges;
    for (size_t at = 0; at + 4 + kCredentialSize < bytes.size(); ++at) {
        if (longAt(bytes, at) == Login || longAt(bytes, at) == ModifyPassword) ranges.push_back(from(at + 4));
    }
    // With its head gone, it is padded text and a CRC.
    const bool tail = bytes.size() > 5 && bytes.size() <= kLongest + 3 && bytes.substr(bytes.size() - 5, 3) == "   ";
    if (ranges.empty() && tail) ranges.push_back(from(0));
    return ranges;
}

}  // namespace fsuscope::cinterface
