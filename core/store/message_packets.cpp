#include "core/store/message_packets.h"

#include "core/base/findings/door.h"
#include "core/base/tr.h"
#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/frames/registry.h"

namespace fsuscope::store {
namespace {

constexpr quint16 kHttpPort = 80;
constexpr quint16 kFirstFreePort = 49152;

/// In 198.18.0.0/15, which no real network uses.
QByteArray standInAddress(qsizetype number) {
    return capture::Endpoint::parse(
               QString("198.%1.%2.%3").arg(18 + (number >> 16 & 1)).arg(number >> 8 & 255).arg(number & 255))
        .address;
}

capture::Endpoint nearEndFor(const capture::Endpoint& farEnd) {
    return farEnd.address.size() == 4 ? capture::Endpoint{standInAddress(1)} : capture::Endpoint::parse("[2001:2::1]");
}

QString packetComment(const MessageSummary& message) {
    return message.place ? Tr::tr("Message %1, from line or packet %2").arg(message.id).arg(message.place)
                         : Tr::tr("Message %1").arg(message.id);
}

}  // namespace

MessagePackets::MessagePackets(std::function<void(const QByteArray&)> write, QSet<qint64> answered)
    : writer_(std::move(write),
              Tr::tr("Messages exported by FSU Scope, with secrets masked. The TCP and UDP headers are made up, and so "
                     "are addresses in 198.18.0.0/15 and 2001:2::/48.")),
      answered_(std::move(answered)) {}

void MessagePackets::add(const StoredMessage& message) {
    const MessageSummary& summary = message.summary;
    const Stamp stamp{summary.timing == Timing::None ? std::nullopt : std::optional(summary.at),
                      packetComment(summary)};
    summary.isFrame() ? addFrame(message, stamp) : addHttp(message, stamp);
}

void MessagePackets::addHttp(const StoredMessage& message, const Stamp& stamp) {
    const MessageSummary& summary = message.summary;
    const bool isReply = summary.request != 0 || message.wire.startsWith("HTTP/") || summary.name.endsWith("_ACK");
    const auto asked = awaiting_.extract(summary.request);
    const Ends ends = asked ? asked.mapped() : connect(message, isReply, stamp);
    OpenConnection& connection = open_.at(ends);
    writer_.send(connection.tcp, !isReply, message.wire, stamp);
    if (asked) --connection.awaited;
    if (!isReply && answered_.contains(summary.id)) {
        awaiting_[summary.id] = ends;
        ++connection.awaited;
    }
    if (connection.awaited > 0) return;
    // Closing after a request would look like a server that hung up without a reply.
    if (isReply) writer_.close(connection.tcp, stamp.at);
    open_.erase(ends);
}

MessagePackets::Ends MessagePackets::connect(const StoredMessage& message, bool isReply, const Stamp& stamp) {
    const bool weAsk = message.summary.outgoing != isReply;
    const Endpoint peer = farEnd(message.summary);
    Endpoint client = weAsk ? nearEndFor(peer) : peer;
    Endpoint server = weAsk ? peer : nearEndFor(peer);
    if (!isReply && (!weAsk || Endpoint::parse(message.summary.peer).address.isEmpty())) {
        const Endpoint host = Endpoint::parse(QString::fromLatin1(binterface::messageOf(message.wire).header("Host")));
        if (host.address.size() == client.address.size()) server = host;
    }
    if (server.port == 0) server.port = kHttpPort;
    // A second exchange on a connection that still awaits a reply could be taken for that reply's.
    if (client.port == 0 || open_.contains({client.key(), server.key()})) client.port = freshPort();
    const Ends ends{client.key(), server.key()};
    if (!open_.contains(ends)) open_[ends].tcp = writer_.connect(client, server, stamp.at);
    return ends;
}

void MessagePackets::addFrame(const StoredMessage& message, const Stamp& stamp) {
    constexpr qsizetype kMostCarried = 16 * 1024;
    const MessageSummary& summary = message.summary;
    // A frame that was joined from a tunnel's pieces is in the file already, if they are.
    const QString route = summary.peer + (summary.outgoing ? '>' : '<');
    if (findFinding(message.findings, finding::kTunnelReassembled) && tunnelled_.value(route).contains(message.wire))
        return;
    if (const QByteArray payload = frames::unwrapped(message.wire); payload != message.wire)
        tunnelled_[route] = (tunnelled_[route] + payload).right(kMostCarried);

    Endpoint peer = farEnd(summary);
    if (peer.port == 0) peer.port = kFirstFreePort;
    const Endpoint own{nearEndFor(peer).address, kFirstFreePort};
    writer_.sendDatagram(summary.outgoing ? own : peer, summary.outgoing ? peer : own, message.wire, stamp);
}

capture::Endpoint MessagePackets::farEnd(const MessageSummary& message) {
    if (Endpoint known = Endpoint::parse(message.peer); !known.address.isEmpty()) return known;
    QByteArray& address = standIns_[message.isFrame() ? message.peer : message.device];
    if (address.isEmpty()) address = standInAddress(standIns_.size() + 1);
    return {address};
}

quint16 MessagePackets::freshPort() {
    return kFirstFreePort + lastPort_++ % (65536 - kFirstFreePort);
}

}  // namespace fsuscope::store
