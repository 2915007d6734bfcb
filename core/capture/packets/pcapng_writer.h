#pragma once

#include <QByteArray>
#include <QString>
#include <array>
#include <functional>
#include <optional>

#include "core/base/time.h"

namespace fsuscope::capture {

struct Endpoint {
    QByteArray address{};  ///< 4 or 16 bytes, or empty where it is not known.
    quint16 port = 0;      ///< 0 where it is not known.

    /// As much as "10.0.0.9:8080", "[fd00::9]" or a URL says. A host's name gives no address.
    static Endpoint parse(const QString& text);
    auto key() const { return std::pair(address, port); }
};

/// Writes bytes as IP packets in a pcapng file, with true checksums.
class PcapngWriter {
public:
    struct Stamp {
        std::optional<Instant> at{};
        QString comment{};  ///< The format has no room for one on a packet that has no time.
    };

    /// Both ends have addresses of the same family.
    struct Connection {
        std::array<Endpoint, 2> ends{};  ///< The client, then the server.
        std::array<quint32, 2> next{};   ///< The sequence number of each.
    };

    PcapngWriter(std::function<void(const QByteArray&)> write, const QString& comment);

    Connection connect(const Endpoint& client, const Endpoint& server, std::optional<Instant> at);
    void send(Connection& connection, bool fromClient, const QByteArray& bytes, const Stamp& stamp);
    /// The server closes it first.
    void close(Connection& connection, std::optional<Instant> at);
    void sendDatagram(const Endpoint& from, const Endpoint& to, const QByteArray& bytes, const Stamp& stamp);

private:
    void segment(Connection& connection, bool fromClient, quint8 flags, const QByteArray& bytes, const Stamp& stamp);
    void packet(const Endpoint& from, const Endpoint& to, quint8 transport, QByteArray content, const Stamp& stamp);
    void block(quint32 type, const QByteArray& body);

    std::function<void(const QByteArray&)> write_;
    quint32 connections_ = 0;
};

}  // namespace fsuscope::capture
