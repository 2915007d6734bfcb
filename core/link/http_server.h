#pragma once

#include <QHostAddress>
#include <QSslConfiguration>
#include <QTcpServer>
#include <QTimer>
#include <functional>

#include "core/base/result.h"
#include "core/protocol/http/message.h"

namespace fsuscope {

/// Serves HTTP and HTTPS on one port, telling them apart by the first byte.
class HttpServer : public QTcpServer {
public:
    struct Limits {
        size_t connections = 128;
        int idleMs = 60'000;
        qint64 bufferedBytes = 64 * 1024 * 1024;  ///< Over all connections.
    };

    struct Request {
        http::Message message{};
        QHostAddress from{};
        QString peer{};   ///< Address and port.
        QString local{};  ///< Ours, as the peer reached it.
        bool secure = false;
        int refusal = 0;        ///< The status that refuses it, where it is not HTTP or is beyond a limit.
        bool cutShort = false;  ///< The caller closed before its end.
    };

    /// Call it once, now or later. No bytes means hanging up without a reply.
    using Respond = std::function<void(const QByteArray& wire, bool keepAlive)>;

    struct Hooks {
        std::function<void(const Request&, const Respond&)> request{};
        /// Asked at the first TLS connection. Without it, there is no HTTPS.
        std::function<Result<QSslConfiguration>()> identity{};
        std::function<void(const Finding&)> trouble{};
        /// Whether this address is favoured: its connections are never closed to make room for other callers.
        std::function<bool(const QHostAddress&)> favours{};
    };

    HttpServer(Hooks hooks, Limits limits);
    ~HttpServer() override;

    /// An empty address means all of them, IPv4 and IPv6. Gives the port, which is chosen where `port` is 0.
    Result<quint16> open(const QString& address, quint16 port);

    /// While it holds, new callers are accepted but not read. Left in the system's queue, a flood would crowd out the
    /// one that matters.
    void holdNewCallers(bool hold);

protected:
    void incomingConnection(qintptr descriptor) override;

private:
    class Connection;

    /// The one to close for a new caller. Null where all are favoured and wait for us.
    Connection* mostExpendable() const;
    bool turnsAway(const Connection& caller) const;
    bool hasRoom() const { return connections_.size() < limits_.connections || mostExpendable(); }
    void acceptMore();
    void keepWithinBudget();

    Hooks hooks_;
    Limits limits_;
    std::optional<QSslConfiguration> identity_;
    std::vector<Connection*> connections_;  ///< The longest idle first.
    QTimer nextBatch_;
    qint64 batch_ = 0;  ///< Callers are accepted in batches, and read in between.
    size_t batchSize_ = 0;
    size_t turnedAway_ = 0;    ///< In this batch.
    size_t callersInRow_ = 0;  ///< Taken since nobody was left waiting.
    bool holding_ = false;
};

}  // namespace fsuscope
