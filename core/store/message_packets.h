#pragma once

#include <QSet>
#include <map>

#include "core/capture/packets/pcapng_writer.h"
#include "core/conversation/entry.h"

namespace fsuscope::store {

/// Lays messages out as packets. A session keeps each message's bytes and its far end, so the rest is made up: a TCP
/// connection for each HTTP exchange, a datagram for each frame, and addresses from the range that is kept for tests.
class MessagePackets {
public:
    /// `answered` are the requests whose replies will be added.
    MessagePackets(std::function<void(const QByteArray&)> write, QSet<qint64> answered);

    /// In order of arrival.
    void add(const StoredMessage& message);

private:
    using Endpoint = capture::Endpoint;
    using Stamp = capture::PcapngWriter::Stamp;
    using Ends = std::array<std::pair<QByteArray, quint16>, 2>;

    struct OpenConnection {
        capture::PcapngWriter::Connection tcp{};
        int awaited = 0;
    };

    void addHttp(const StoredMessage& message, const Stamp& stamp);
    void addFrame(const StoredMessage& message, const Stamp& stamp);
    Ends connect(const StoredMessage& message, bool isReply, const Stamp& stamp);
    Endpoint farEnd(const MessageSummary& message);
    quint16 freshPort();

    capture::PcapngWriter writer_;
    QSet<qint64> answered_;
    std::map<Ends, OpenConnection> open_;
    std::map<qint64, Ends> awaiting_;
    QHash<QString, QByteArray> standIns_;
    QHash<QString, QByteArray> tunnelled_;  ///< By address and direction, the last bytes that tunnel frames carried.
    quint16 lastPort_ = 0;
};

}  // namespace fsuscope::store
