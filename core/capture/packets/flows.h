#pragma once

#include <QSet>
#include <map>

#include "core/capture/packets/tcp_order.h"

namespace fsuscope::capture {

/// What an IP packet carries.
struct Datagram {
    enum Transport { Tcp = 6, Udp = 17 };

    std::string_view source{};
    std::string_view destination{};
    unsigned transport = 0;
    std::string_view payload{};
    size_t uncaptured = 0;
};

/// Sorts TCP and UDP into conversations, and passes on those that speak one of our protocols.
class Flows {
public:
    explicit Flows(const Sink& sink) : sink_(sink) {}

    void add(const Datagram& datagram, const Origin& origin);
    void finish(const Origin& last);

private:
    struct Side {
        QString address{};
        TcpOrder order{};
        Stream stream{};
        bool begun = false;
    };
    struct Flow {
        qint64 id = 0;
        std::array<Side, 2> sides{};
        qint64 lastPlace = 0;
        qint64 bytes = 0;
        qint64 resent = 0;
        bool ours = false;
        bool encrypted = false;
        /// What came before we knew whether it is ours.
        std::vector<std::function<void()>> undecided{};
    };

    void addSegment(const std::string& key, size_t side, const Datagram& datagram, const Origin& origin);
    TcpOrder::Out outOf(Flow& flow, size_t side);
    void deliver(Flow& flow, size_t side, const QByteArray& bytes, Origin origin);
    Stream::Out piecesOf(Flow& flow);
    void whenOurs(Flow& flow, std::function<void()> pass);
    bool provesOurs(const frames::Piece& piece, const Origin& origin);
    void close(Flow& flow);
    void makeRoom();

    const Sink& sink_;
    std::map<std::string, Flow> flows_;
    std::string waitingToBegin_;
    QSet<QString> servers_;  ///< Where B-interface requests have gone.
    QSet<QString> encrypted_;
    qint64 lastId_ = 0;
    qint64 otherFlows_ = 0;
    qint64 otherBytes_ = 0;
    qint64 resent_ = 0;
};

}  // namespace fsuscope::capture
