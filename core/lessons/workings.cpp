#include "core/lessons/workings.h"

#include "core/base/tr.h"
#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/linemonitor/envelope.h"
#include "core/protocol/passthrough/tunnel.h"
#include "core/protocol/ydt1363/envelope.h"

#include <QCryptographicHash>
#include "core/protocol/cinterface/envelope.h"

namespace fsuscope::lessons {
namespace {

using binterface::TokenForm;
using frames::byteAt;
using frames::hexOf;

constexpr size_t kStepsAtEachEnd = 40;

/// Runs `step` over the bytes, and lists the running value.
unsigned fold(Working& working, std::string_view bytes, unsigned value, const char* sign, int size,
              const std::function<unsigned(unsigned, char)>& step) {
    for (size_t at = 0; at < bytes.size(); ++at) {
        const unsigned before = std::exchange(value, step(value, bytes[at]));
        if (at < kStepsAtEachEnd || at + kStepsAtEachEnd >= bytes.size()) {
            working.steps << QString("%1  %2 %3 %4 → %5")
                                 .arg(at + 1, 4)
                                 .arg(hexOf(before, size), QString::fromUtf8(sign), hexOf(byteAt(bytes, at), 1),
                                      hexOf(value, size));
        } else if (at == kStepsAtEachEnd) {
            working.steps << "   …";
        }
    }
    return value;
}

Working concluded(Working working, const QString& result, const QString& carried) {
    working.result = result;
    working.steps << (carried.compare(result, Qt::CaseInsensitive) == 0
                          ? Tr::tr("The result is %1, as in the frame.").arg(result)
                          : Tr::tr("The result is %1, but the frame has %2.").arg(result, carried));
    return working;
}

unsigned crcStep(unsigned crc, char byte) {
    return linemonitor::crc16({&byte, 1}, crc);
}

std::vector<Working> ofLinePacket(std::string_view frame) {
    if (frame.size() < linemonitor::kOverhead || frame.back() != linemonitor::kTail) return {};
    Working working{
        "CRC-16/MODBUS",
        Tr::tr("Start from FFFF. For each byte from the length to the end of the content: XOR it in, then shift right "
               "eight times, and XOR A001 whenever a 1 falls out. The high byte is sent first.")};
    const unsigned crc = fold(working, frame.substr(2, frame.size() - 5), 0xFFFF, "⊕", 2, crcStep);
    return {concluded(working, hexOf(crc, 2), hexOf(frames::wordAt(frame, frame.size() - 3, true), 2))};
}

std::vector<Working> ofScFrame(std::string_view frame) {
    using namespace cinterface;
    if (frame.size() < kOverhead || frame.size() != longAt(frame, 4)) return {};
    const bool arc = crcVariantOf(frame) == Crc::Arc;
    Working working{crcLabel(arc ? Crc::Arc : Crc::Modbus),
                    Tr::tr("Start from %1. For each byte from Length to the end of Info: XOR it in, then shift right "
                           "eight times, and XOR A001 whenever a 1 falls out. The low byte is sent first.")
                        .arg(arc ? "0000" : "FFFF")};
    const unsigned crc = fold(working, frame.substr(4, frame.size() - 6), arc ? 0 : 0xFFFF, "⊕", 2, crcStep);
    return {concluded(working, hexOf(crc, 2), hexOf(frames::wordAt(frame, frame.size() - 2, false), 2))};
}

std::vector<Working> ofSerialFrame(std::string_view frame) {
    using namespace ydt1363;
    if (frame.size() < kOverhead || frame.front() != '~') return {};
    const auto text = [&](size_t at, size_t size) {
        return QString::fromLatin1(frame.data() + at, static_cast<qsizetype>(size));
    };
    const size_t length = std::min(frame.size() - kOverhead, kLongestInfo);
    const QString digits = hexOf(static_cast<qint64>(length), 2).right(3);
    const size_t sum = (length >> 8) + (length >> 4 & 15) + (length & 15);
    const QString word = hexOf(lengthWord(length), 2);
    const Working head{"LENGTH, LCHKSUM",
                       Tr::tr("Count INFO's characters as three hex digits. Add the digits, and negate the sum modulo "
                              "16. That digit goes in front."),
                       {QString("LENID = %1 = %2").arg(length).arg(digits),
                        QString("%1 + %2 + %3 = %4")
                            .arg(digits[0])
                            .arg(digits[1])
                            .arg(digits[2])
                            .arg(hexOf(static_cast<qint64>(sum), 1)),
                        QString("−%1 mod 10 = %2").arg(hexOf(static_cast<qint64>(sum), 1), word.left(1))}};

    Working tail{
        "CHKSUM",
        Tr::tr("Add the ASCII codes of the characters from VER to the end of INFO, and negate the sum modulo 65536.")};
    const std::string_view summed = frame.substr(1, frame.size() - 6);
    const unsigned total =
        fold(tail, summed, 0, "+", 2, [](unsigned so, char byte) { return (so + static_cast<uchar>(byte)) & 0xFFFF; });
    tail.steps << QString("10000 − %1 = %2").arg(hexOf(total, 2), hexOf(checksum(summed), 2));
    return {concluded(head, word, text(kHead - 4, 4)),
            concluded(tail, hexOf(checksum(summed), 2), text(frame.size() - 5, 4))};
}

std::vector<Working> ofTunnelFrame(const QByteArray& wire) {
    const QByteArray plain = passthrough::withoutEscapes(wire);
    if (plain.size() < 4 || !wire.endsWith('\xFE')) return {};
    Working working{Tr::tr("Tunnel check byte"), Tr::tr("Undo the escapes: FD 00 is FF, FD 01 is FE, FD 02 is FD. Then "
                                                        "XOR every byte between the start byte and the check byte.")};
    const std::string_view bytes = asView(plain);
    const unsigned check = fold(working, bytes.substr(1, bytes.size() - 3), 0, "⊕", 1,
                                [](unsigned so, char byte) { return so ^ static_cast<uchar>(byte); });
    std::vector<Working> all = ofSerialFrame(asView(passthrough::innerOf(wire)));
    all.insert(all.begin(), concluded(working, hexOf(check, 1), hexOf(byteAt(bytes, bytes.size() - 2), 1)));
    return all;
}

std::vector<Working> ofToken(const StoredMessage& stored, const TokenKey& key) {
    const http::Message message = binterface::messageOf(stored.wire);
    if (!message.header("Authorization").toLower().contains("token")) return {};
    Working working{
        Tr::tr("Token"),
        Tr::tr("Take the MD5 of the HTTP body. The token is the HMAC-SHA256 of that, with the password as its key.")};
    if (!stored.masked.empty() && stored.masked.back().offset >= message.headSize) {
        working.steps << Tr::tr(
            "This body holds a secret, which is masked, so it cannot be hashed again. Choose another message.");
        return {working};
    }
    working.steps << Tr::tr("Body: %1 bytes").arg(message.body.size())
                  << "MD5: " + QCryptographicHash::hash(message.body, QCryptographicHash::Md5).toHex();
    if (!key.password) {
        working.steps << Tr::tr("The rest needs the password, which sessions do not keep.");
        return {working};
    }
    for (const TokenForm form : {TokenForm::Hex, TokenForm::Raw}) {
        if (key.form != form && key.form != TokenForm::None) continue;
        working.result = computeToken(form, *key.password, message.body);
        working.steps << (form == TokenForm::Raw ? Tr::tr("HMAC over the MD5's 16 bytes:")
                                                 : Tr::tr("HMAC over the MD5's 32 hex digits:"))
                      << working.result;
    }
    if (stored.summary.credentials == u"verified")
        working.steps << Tr::tr("The message's own token was right when it came.");
    if (stored.summary.credentials == u"wrong")
        working.steps << Tr::tr("The message's own token, or its login, was wrong.");
    return {working};
}

}  // namespace

std::vector<Working> workingsOf(const OpenedMessage& message, const TokenKey& key) {
    using frames::Protocol;
    const StoredMessage& stored = message.stored;
    const Protocol protocol = frames::protocolFromName(stored.summary.protocol);
    if (protocol == Protocol::BInterface) return ofToken(stored, key);
    if (!stored.masked.empty())
        return {{Tr::tr("Checksums"), Tr::tr("This frame holds a secret. Its checksums are masked with it.")}};
    if (protocol == Protocol::LineMonitor) return ofLinePacket(asView(stored.wire));
    if (protocol == Protocol::CInterface) return ofScFrame(asView(stored.wire));
    if (protocol == Protocol::Tunnel) return ofTunnelFrame(stored.wire);
    return protocol == Protocol::Ydt1363 ? ofSerialFrame(asView(stored.wire)) : std::vector<Working>();
}

}  // namespace fsuscope::lessons
