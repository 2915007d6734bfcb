#include "core/link/http_server.h"

#include <QNetworkProxy>
#include <QPointer>
#include <QSocketNotifier>
#include <QSslSocket>
#include <algorithm>
#include <limits>

#include "core/base/findings/http.h"
#include "core/base/tr.h"
#include "core/link/address.h"
#include "core/link/old_tls.h"
#include "core/protocol/http/findings.h"
#include "core/protocol/http/parser.h"

namespace fsuscope {
namespace {

constexpr qint64 kReadAhead = 256 * 1024;
constexpr int kLingerMs = 2000;
constexpr int kWaitForRoomMs = 10;
constexpr int kStrangersTurnMs = 5;

}  // namespace

class HttpServer::Connection : public QObject {
public:
    Connection(HttpServer& server, qintptr descriptor)
        : QObject(&server), server_(server), socket_(new QSslSocket(this)), batch_(server.batch_) {
        socket_->setProxy(QNetworkProxy::NoProxy);
        socket_->setSocketDescriptor(descriptor);
        socket_->setReadBufferSize(kReadAhead);
        from_ = plainAddress(socket_->peerAddress());
        peer_ = authorityOf(from_.toString(), socket_->peerPort());
        local_ = authorityOf(plainAddress(socket_->localAddress()).toString(), socket_->localPort());
        connect(socket_, &QSslSocket::readyRead, this, &Connection::read);
        connect(socket_, &QSslSocket::disconnected, this, &Connection::peerClosed);
        connect(socket_, &QSslSocket::errorOccurred, this, [this](QAbstractSocket::SocketError error) {
            if (error != QAbstractSocket::SslHandshakeFailedError) return;
            oldOffer_.isEmpty() || allowsOldTls(*server_.identity_)
                ? report(finding::kLinkTls, {from_.toString(), socket_->errorString()})
                : report(finding::kLinkOldTls, {from_.toString(), oldOffer_});
        });
        connect(&idle_, &QTimer::timeout, this, &Connection::drop);
        idle_.start(server_.limits_.idleMs);
        if (!server_.holding_) return;
        phase_ = Phase::Held;
        watchForInput(false);
    }

    const QHostAddress& from() const { return from_; }
    bool favoured() const { return server_.hooks_.favours && server_.hooks_.favours(from_); }

    qint64 bytesHeld() const { return phase_ == Phase::Answering ? answeringBytes_ : parser_.bytesHeld(); }
    bool answering() const { return phase_ == Phase::Answering; }
    /// It is not idle: we have yet to look at what it sent, or to answer.
    bool waitsForUs() const {
        return answering() || phase_ == Phase::Held || (phase_ == Phase::Fresh && server_.batch_ - batch_ < 2);
    }

    void release() {
        if (phase_ != Phase::Held) return;
        phase_ = Phase::Fresh;
        batch_ = server_.batch_;
        watchForInput(true);
    }

    void drop() {
        if (std::exchange(phase_, Phase::Gone) == Phase::Gone) return;
        std::erase(server_.connections_, this);
        socket_->disconnect(this);
        socket_->abort();
        parser_ = http::Parser(http::Parser::Kind::Request);
        deleteLater();
    }

private:
    enum class Phase { Held, Fresh, Reading, Answering, Lingering, Gone };

    void report(const FindingId& id, const QStringList& arguments) const {
        if (server_.hooks_.trouble) server_.hooks_.trouble(makeFinding(id, arguments));
    }

    void read() {
        if (phase_ == Phase::Lingering) socket_->readAll();
        if (phase_ == Phase::Fresh && socket_->bytesAvailable() > 0) {
            phase_ = Phase::Reading;
            if (startsTls(socket_->peek(kHelloStartBytes))) return startTls();
        }
        if (phase_ != Phase::Reading) return;
        idle_.start();
        std::erase(server_.connections_, this);
        server_.connections_.push_back(this);
        if (parser_.feed(std::exchange(rest_, {}) + socket_->readAll()) != http::Parser::State::NeedMore)
            return hand(parser_.feed({}));
        if (parser_.waitsForContinue() && !std::exchange(continued_, true))
            socket_->write("HTTP/1.1 100 Continue\r\n\r\n");
        server_.keepWithinBudget();
    }

    void startTls() {
        if (!server_.identity_ && server_.hooks_.identity) {
            const auto identity = server_.hooks_.identity();
            if (identity) server_.identity_ = *identity;
            if (!identity) report(finding::kTlsUnusable, {identity.error()});
        }
        if (!server_.identity_) return drop();
        oldOffer_ = oldVersionOfferedIn(socket_->peek(kHelloStartBytes));
        socket_->setSslConfiguration(*server_.identity_);
        socket_->startServerEncryption();
    }

    void peerClosed() {
        if (phase_ == Phase::Reading && socket_->bytesAvailable() > 0) read();
        if (phase_ == Phase::Reading && parser_.bytesHeld() > 2) hand(parser_.finish(), true);
        drop();
    }

    void hand(http::Parser::State state, bool cutShort = false) {
        refused_ = state == http::Parser::State::Failed;
        rest_ = parser_.takeRest();
        Request request{parser_.takeMessage(),
                        from_,
                        peer_,
                        local_,
                        socket_->isEncrypted(),
                        refused_ ? parser_.refusalStatus() : 0,
                        cutShort};
        parser_ = http::Parser(http::Parser::Kind::Request);
        if (const QString version = request.secure ? oldVersionOf(*socket_) : QString(); !version.isEmpty())
            note(request.message.findings, finding::kTlsOldVersion, {version});
        phase_ = Phase::Answering;
        answeringBytes_ = std::max(request.message.wire.size(), request.message.body.size());
        continued_ = false;
        watchForInput(false);
        server_.hooks_.request(request, [self = QPointer(this)](const QByteArray& wire, bool keepAlive) {
            if (self) self->respond(wire, keepAlive);
        });
    }

    // Qt closes a socket at the end of its input. A peer that has only shut its sending side still wants the reply.
    void watchForInput(bool on) {
        for (QSocketNotifier* notifier : socket_->findChildren<QSocketNotifier*>()) {
            if (notifier->type() == QSocketNotifier::Read) notifier->setEnabled(on);
        }
    }

    void respond(const QByteArray& wire, bool keepAlive) {
        if (phase_ != Phase::Answering) return;
        if (wire.isEmpty() || socket_->bytesToWrite() + socket_->encryptedBytesToWrite() > kReadAhead) return drop();
        socket_->write(wire);
        socket_->flush();
        if (phase_ == Phase::Gone) return;
        phase_ = keepAlive && !refused_ ? Phase::Reading : Phase::Lingering;
        if (phase_ == Phase::Lingering && !refused_) return socket_->disconnectFromHost();
        // Closing on a peer that is still sending would reset the connection, and lose the refusal.
        if (refused_) idle_.start(kLingerMs);
        watchForInput(true);
        // Strangers who send requests without waiting for the replies share a fixed part of our time.
        const auto callers = static_cast<int>(server_.connections_.size());
        const bool paced = server_.hooks_.favours && !favoured() && !rest_.isEmpty();
        QTimer::singleShot(paced ? kStrangersTurnMs * callers : 0, this, &Connection::read);
    }

    HttpServer& server_;
    QSslSocket* socket_;
    qint64 batch_;
    QHostAddress from_;
    QString peer_;
    QString local_;
    QString oldOffer_;  ///< The caller's best TLS version, if that is an old one.
    QTimer idle_;
    Phase phase_ = Phase::Fresh;
    http::Parser parser_{http::Parser::Kind::Request};
    QByteArray rest_;
    qint64 answeringBytes_ = 0;
    bool continued_ = false;
    bool refused_ = false;
};

HttpServer::HttpServer(Hooks hooks, Limits limits) : hooks_(std::move(hooks)), limits_(limits) {
    setProxy(QNetworkProxy::NoProxy);
    setListenBacklogSize(std::numeric_limits<int>::max());  // As long as the system allows.
    nextBatch_.setSingleShot(true);
    connect(&nextBatch_, &QTimer::timeout, this, &HttpServer::acceptMore);
}

HttpServer::~HttpServer() {
    while (!connections_.empty()) connections_.back()->drop();
}

Result<quint16> HttpServer::open(const QString& address, quint16 port) {
    const QHostAddress host = address.isEmpty()        ? QHostAddress(QHostAddress::Any)
                              : address == "localhost" ? QHostAddress(QHostAddress::LocalHost)
                                                       : QHostAddress(address);
    if (host.isNull()) return failure(Tr::tr("\"%1\" is not an IP address.").arg(address));
    if (listen(host, port)) return serverPort();
    const QString cause =
        serverError() == QAbstractSocket::AddressInUseError ? Tr::tr("another program is using it") : errorString();
    return failure(Tr::tr("Cannot listen on port %1: %2.").arg(QString::number(port), cause));
}

void HttpServer::holdNewCallers(bool hold) {
    holding_ = hold;
    if (!hold) std::ranges::for_each(connections_, &Connection::release);
}

void HttpServer::incomingConnection(qintptr descriptor) {
    nextBatch_.start(0);
    auto* caller = new Connection(*this, descriptor);
    if (turnsAway(*caller)) {
        caller->drop();
        if (++turnedAway_ >= 4 * limits_.connections) setMaxPendingConnections(0);
        return;
    }
    if (Connection* spare = connections_.size() < limits_.connections ? nullptr : mostExpendable()) spare->drop();
    connections_.push_back(caller);
    // Otherwise Qt accepts for as long as callers come, and nothing is read meanwhile.
    if (++batchSize_ >= limits_.connections / 4 || !hasRoom()) setMaxPendingConnections(0);
}

/// In a flood, the unit's call waits behind all that the system holds, so we cannot stop to read every stranger's.
bool HttpServer::turnsAway(const Connection& caller) const {
    if (callersInRow_ < 4 * limits_.connections || !hooks_.favours || caller.favoured()) return false;
    return std::ranges::find(connections_, caller.from(), &Connection::from) != connections_.end();
}

void HttpServer::acceptMore() {
    ++batch_;
    const size_t callers = batchSize_ + std::exchange(turnedAway_, 0);
    callersInRow_ = callers >= limits_.connections / 4 ? callersInRow_ + callers : 0;
    batchSize_ = 0;
    if (!hasRoom()) {
        setMaxPendingConnections(0);
        return nextBatch_.start(kWaitForRoomMs);
    }
    setMaxPendingConnections(1);
    if (isListening()) resumeAccepting();
}

HttpServer::Connection* HttpServer::mostExpendable() const {
    QHash<QHostAddress, int> crowds;
    for (const Connection* connection : connections_) ++crowds[connection->from()];
    // Addresses with many connections lose one first. That protects a unit that has not logged in yet.
    const auto rank = [&](const Connection* c) {
        return std::tuple(!c->favoured(), crowds[c->from()], !c->waitsForUs());
    };
    Connection* found = std::ranges::max(connections_, {}, rank);
    return found->favoured() && found->waitsForUs() ? nullptr : found;
}

void HttpServer::keepWithinBudget() {
    qint64 total = 0;
    qint64 favoured = 0;
    for (const Connection* connection : connections_) total += connection->bytesHeld();
    if (total <= limits_.bufferedBytes) return;
    for (const Connection* connection : connections_) favoured += connection->favoured() ? connection->bytesHeld() : 0;
    const auto freed = [&](const Connection* c) {
        return c->answering() || (c->favoured() && favoured <= limits_.bufferedBytes) ? 0 : c->bytesHeld();
    };
    if (Connection* largest = std::ranges::max(connections_, {}, freed); freed(largest) > 0) largest->drop();
}

}  // namespace fsuscope
