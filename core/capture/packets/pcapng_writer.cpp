#include "core/capture/packets/pcapng_writer.h"

#include <QDataStream>
#include <QHostAddress>
#include <QUrl>
#include <QtEndian>

#include "core/capture/packets/layers.h"

namespace fsuscope::capture {
namespace {

constexpr quint8 kFinFlag = 0x01, kSynFlag = 0x02, kPushFlag = 0x08, kAckFlag = 0x10;
constexpr qsizetype kLongestPayload = 60'000;

/// High byte first, which pcapng allows for its own numbers too.
template <typename... Numbers>
QByteArray bigEndian(Numbers... numbers) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    (stream << ... << numbers);
    return bytes;
}

QByteArray paddedToWords(const QByteArray& bytes) {
    return bytes + QByteArray(-bytes.size() & 3, '\0');
}

QByteArray commentOption(const QString& comment) {
    const QByteArray text = comment.toUtf8();
    if (text.isEmpty()) return {};
    return bigEndian(quint16{1}, static_cast<quint16>(text.size())) + paddedToWords(text) + bigEndian(quint32{0});
}

/// RFC 1071.
quint16 internetChecksum(const QByteArray& bytes) {
    quint64 sum = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i) sum += quint64{static_cast<uchar>(bytes[i])} << (i % 2 ? 0 : 8);
    while (sum >> 16) sum = (sum & 0xFFFF) + (sum >> 16);
    return static_cast<quint16>(~sum);
}

QByteArray ipHeader(const Endpoint& from, const Endpoint& to, quint8 transport, qsizetype size) {
    constexpr quint8 kHops = 64;
    if (from.address.size() == 16)
        return bigEndian(quint32{0x60000000}, static_cast<quint16>(size), transport, kHops) + from.address + to.address;
    QByteArray header =
        bigEndian(quint16{0x4500}, static_cast<quint16>(20 + size), quint32{0x4000}, kHops, transport, quint16{0}) +
        from.address + to.address;
    return header.replace(10, 2, bigEndian(internetChecksum(header)));
}

}  // namespace

Endpoint Endpoint::parse(const QString& text) {
    const QUrl url(text.contains("://") ? text : "//" + text);
    const QHostAddress host(url.isValid() ? url.host() : text);
    // A bare number, such as a serial port's, would pass for an IPv4 address.
    if (host.isNull() || (text.count('.') < 3 && text.count(':') < 2)) return {};
    bool isV4 = false;
    const quint32 v4 = host.toIPv4Address(&isV4);
    return {isV4 ? bigEndian(v4) : QByteArray(reinterpret_cast<const char*>(host.toIPv6Address().c), 16),
            static_cast<quint16>(url.isValid() ? url.port(0) : 0)};
}

PcapngWriter::PcapngWriter(std::function<void(const QByteArray&)> write, const QString& comment)
    : write_(std::move(write)) {
    constexpr quint16 kRawIp = 101;
    block(0x0A0D0D0A, bigEndian(quint32{0x1A2B3C4D}, quint16{1}, quint16{0}, qint64{-1}) + commentOption(comment));
    block(1, bigEndian(kRawIp, quint16{0}, quint32{0}));
}

PcapngWriter::Connection PcapngWriter::connect(const Endpoint& client, const Endpoint& server,
                                               std::optional<Instant> at) {
    // Far from the numbers of the connection before, which may have had the same ports.
    const quint32 first = ++connections_ * 0x9E3779B1U;
    Connection connection{{client, server}, {first, ~first}};
    segment(connection, true, kSynFlag, {}, {at});
    segment(connection, false, kSynFlag | kAckFlag, {}, {at});
    segment(connection, true, kAckFlag, {}, {at});
    return connection;
}

void PcapngWriter::send(Connection& connection, bool fromClient, const QByteArray& bytes, const Stamp& stamp) {
    for (qsizetype at = 0; at < bytes.size(); at += kLongestPayload) {
        if (at > 0) segment(connection, !fromClient, kAckFlag, {}, {stamp.at});  // Or the window would be overrun.
        segment(connection, fromClient, kPushFlag | kAckFlag, bytes.mid(at, kLongestPayload), stamp);
    }
}

void PcapngWriter::close(Connection& connection, std::optional<Instant> at) {
    for (const bool fromClient : {false, true}) segment(connection, fromClient, kFinFlag | kAckFlag, {}, {at});
    segment(connection, false, kAckFlag, {}, {at});
}

void PcapngWriter::sendDatagram(const Endpoint& from, const Endpoint& to, const QByteArray& bytes, const Stamp& stamp) {
    for (qsizetype at = 0; at < bytes.size(); at += kLongestPayload) {
        const QByteArray part = bytes.mid(at, kLongestPayload);
        packet(from, to, kUdp, bigEndian(from.port, to.port, static_cast<quint16>(8 + part.size()), quint16{0}) + part,
               stamp);
    }
}

void PcapngWriter::segment(Connection& connection, bool fromClient, quint8 flags, const QByteArray& bytes,
                           const Stamp& stamp) {
    const size_t own = fromClient ? 0 : 1;
    const Endpoint& from = connection.ends[own];
    const Endpoint& to = connection.ends[1 - own];
    const quint32 acknowledged = flags & kAckFlag ? connection.next[1 - own] : 0;
    const QByteArray header = bigEndian(from.port, to.port, connection.next[own], acknowledged, quint8{0x50}, flags,
                                        quint16{0xFFFF}, quint32{0});
    packet(from, to, kTcp, header + bytes, stamp);
    connection.next[own] += static_cast<quint32>(bytes.size()) + (flags & (kSynFlag | kFinFlag) ? 1 : 0);
}

void PcapngWriter::packet(const Endpoint& from, const Endpoint& to, quint8 transport, QByteArray content,
                          const Stamp& stamp) {
    const quint16 sum = internetChecksum(from.address + to.address +
                                         bigEndian(quint16{transport}, static_cast<quint16>(content.size())) + content);
    const bool tcp = transport == kTcp;
    content.replace(tcp ? 16 : 6, 2, bigEndian(sum == 0 && !tcp ? quint16{0xFFFF} : sum));
    const QByteArray bytes = ipHeader(from, to, transport, content.size()) + content;
    const auto size = static_cast<quint32>(bytes.size());
    if (!stamp.at || *stamp.at < 0) return block(3, bigEndian(size) + paddedToWords(bytes));
    block(6, bigEndian(quint32{0}, static_cast<quint64>(*stamp.at) * 1000, size, size) + paddedToWords(bytes) +
                 commentOption(stamp.comment));
}

void PcapngWriter::block(quint32 type, const QByteArray& body) {
    const auto size = static_cast<quint32>(body.size() + 12);
    write_(bigEndian(type, size) + body + bigEndian(size));
}

}  // namespace fsuscope::capture
