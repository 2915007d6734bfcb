#include "core/link/bytes/network_links.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>
#include <QUdpSocket>

#include "core/base/findings/frames.h"
#include "core/base/tr.h"
#include "core/link/address.h"
#include "core/sheet/table_reader.h"

namespace fsuscope {
namespace {

constexpr int kRetryMs = 2000;
constexpr int kConnectMs = 10'000;
constexpr qsizetype kMostConnections = 512;
constexpr qint64 kMostUnsent = 1024 * 1024;
// A photo comes as hundreds of datagrams, with no pause between them.
constexpr int kDatagramBuffer = 4 * 1024 * 1024;
// So much is read at a time, so that a flood leaves the thread to the others in between.
constexpr int kDatagramsPerTurn = 32;
constexpr qint64 kBytesPerTurn = 16 * 1024;

struct Endpoint {
    QString host{};
    quint16 port = 0;
};

Result<Endpoint> endpointOf(const QString& typed) {
    const QString text = sheet::halfWidth(typed).trimmed();
    const uint port = text.section(':', -1).toUInt();
    const QString host = text.section(':', 0, -2).remove('[').remove(']').trimmed();
    if (host.isEmpty() || host.contains('/') || port == 0 || port > 0xFFFF ||
        (host.contains(':') && !text.startsWith('[')))
        return failure(Tr::tr("\"%1\" is not an address with a port, such as 192.168.1.10:4001.").arg(typed));
    return Endpoint{host, static_cast<quint16>(port)};
}

QString nameOf(const QHostAddress& address, int port) {
    return authorityOf(plainAddress(address).toString(), port);
}

/// Flushed at once: what waited in our own buffer could leave long after its time.
bool writeTo(QTcpSocket* socket, const QByteArray& bytes) {
    if (!socket || socket->state() != QAbstractSocket::ConnectedState || socket->bytesToWrite() > kMostUnsent)
        return false;
    socket->write(bytes);
    socket->flush();
    return true;
}

class UdpLink : public ByteLink {
public:
    Result<> begin(const QHostAddress& address, quint16 port, const QString& remote) {
        socket_.setProxy(QNetworkProxy::NoProxy);
        if (!socket_.bind(address, port, QUdpSocket::DontShareAddress)) return failure(socket_.errorString());
        socket_.setSocketOption(QAbstractSocket::ReceiveBufferSizeSocketOption, kDatagramBuffer);
        setState(remote);
        namesPeer_ = !remote.isEmpty();
        connect(&socket_, &QUdpSocket::readyRead, this, &UdpLink::readOn);
        return {};
    }

    bool send(const QString& peer, const QByteArray& bytes) override {
        const auto to = endpointOf(peer);
        return to && socket_.writeDatagram(bytes, QHostAddress(to->host), to->port) == bytes.size();
    }
    int port() const override { return socket_.localPort(); }

private:
    void readOn() override {
        for (int n = 0; n < kDatagramsPerTurn && !isHeld() && socket_.hasPendingDatagrams(); ++n) {
            const QNetworkDatagram datagram = socket_.receiveDatagram();
            if (!datagram.isValid()) break;
            const QString from = nameOf(datagram.senderAddress(), datagram.senderPort());
            if (!namesPeer_) setState(from);
            emit received(from, datagram.data(), true);
        }
    }

    QUdpSocket socket_;
    bool namesPeer_ = false;
};

class ListeningLink : public ByteLink {
public:
    ~ListeningLink() override {
        for (QTcpSocket* socket : std::as_const(sockets_)) socket->disconnect(this);
    }

    Result<> begin(const QHostAddress& address, quint16 port) {
        server_.setProxy(QNetworkProxy::NoProxy);
        if (!server_.listen(address, port)) return failure(server_.errorString());
        connect(&server_, &QTcpServer::newConnection, this, [this] {
            while (QTcpSocket* socket = server_.nextPendingConnection()) take(socket);
        });
        return {};
    }

    bool send(const QString& peer, const QByteArray& bytes) override { return writeTo(sockets_.value(peer), bytes); }
    void drop(const QString& peer, const QString&) override {
        if (QTcpSocket* socket = sockets_.value(peer)) socket->abort();
    }
    int port() const override { return server_.serverPort(); }

private:
    void readOn() override {
        for (const QString& name : QStringList(order_)) read(name);
    }

    void read(const QString& name) {
        if (QTcpSocket* socket = sockets_.value(name); socket && socket->isOpen() && socket->bytesAvailable() > 0)
            emit received(name, socket->readAll(), false);
    }

    void take(QTcpSocket* socket) {
        // A device on a mobile network calls again without closing, so it is the oldest connection that gives way.
        if (order_.size() >= kMostConnections) sockets_.value(order_.first())->abort();
        const QString name = nameOf(socket->peerAddress(), socket->peerPort());
        sockets_[name] = socket;
        order_ << name;
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        socket->setReadBufferSize(kBytesPerTurn);
        connect(socket, &QTcpSocket::readyRead, this, [this, name] {
            if (!isHeld()) read(name);
        });
        connect(socket, &QTcpSocket::disconnected, this, [this, socket, name] {
            read(name);
            socket->deleteLater();
            sockets_.remove(name);
            order_.removeAll(name);
            emit peerGone(name);
            setState(order_.value(order_.size() - 1));
        });
        setState(name);
    }

    QHash<QString, QTcpSocket*> sockets_;
    QStringList order_;
    QTcpServer server_;
};

class ConnectingLink : public ByteLink {
public:
    explicit ConnectingLink(const Endpoint& to) : to_(to), name_(authorityOf(to.host, to.port)) {
        socket_.setProxy(QNetworkProxy::NoProxy);
        again_.setSingleShot(true);
        connect(&again_, &QTimer::timeout, this, [this] {
            if (socket_.state() != QAbstractSocket::UnconnectedState) fail(Tr::tr("it does not answer"));
            again_.start(kConnectMs);
            socket_.connectToHost(to_.host, to_.port);
        });
        connect(&socket_, &QTcpSocket::connected, this, [this] {
            again_.stop();
            socket_.setSocketOption(QAbstractSocket::LowDelayOption, 1);
            socket_.setSocketOption(QAbstractSocket::KeepAliveOption, 1);
            setState(name_);
        });
        socket_.setReadBufferSize(kBytesPerTurn);
        connect(&socket_, &QTcpSocket::readyRead, this, [this] {
            if (!isHeld()) readOn();
        });
        connect(
            &socket_, &QTcpSocket::errorOccurred, this,
            [this] {
                readOn();
                fail(socket_.errorString());
            },
            Qt::QueuedConnection);
        again_.start(0);
    }

    bool send(const QString&, const QByteArray& bytes) override { return writeTo(&socket_, bytes); }
    void drop(const QString&, const QString& cause) override { fail(cause); }

private:
    void readOn() override {
        if (socket_.isOpen() && socket_.bytesAvailable() > 0) emit received(name_, socket_.readAll(), false);
    }

    void fail(const QString& cause) {
        socket_.abort();
        if (!peer().isEmpty()) emit peerGone(name_);
        setState({}, makeFinding(finding::kPortUnreachable, {name_, cause}));
        again_.start(kRetryMs);
    }

    Endpoint to_;
    QString name_;
    QTimer again_;
    QTcpSocket socket_;
};

}  // namespace

Result<std::unique_ptr<ByteLink>> openNetworkLink(const LinkSettings& settings) {
    using Kind = LinkSettings::Kind;
    const bool calls = settings.kind == Kind::TcpConnect || (settings.kind == Kind::Udp && !settings.remote.isEmpty());
    const Result<Endpoint> remote = calls ? endpointOf(settings.remote) : Endpoint();
    if (!remote) return failure(remote.error());
    if (settings.kind == Kind::TcpConnect) return std::make_unique<ConnectingLink>(*remote);

    const QHostAddress to(remote->host == u"localhost" ? "127.0.0.1" : remote->host);
    const QHostAddress bind =
        settings.bind.isEmpty() ? QHostAddress::Any : QHostAddress(sheet::halfWidth(settings.bind).trimmed());
    if (bind.isNull() || (calls && to.isNull()))
        return failure(Tr::tr("\"%1\" is not an IP address.").arg(bind.isNull() ? settings.bind : remote->host));
    const auto port = static_cast<quint16>(settings.port);
    const auto begun = [&](auto link, const auto&... more) -> Result<std::unique_ptr<ByteLink>> {
        if (const Result<> open = link->begin(bind, port, more...); !open)
            return failure(Tr::tr("Cannot listen on port %1: %2.").arg(QString::number(port), open.error()));
        return link;
    };
    if (settings.kind == Kind::TcpListen) return begun(std::make_unique<ListeningLink>());
    return begun(std::make_unique<UdpLink>(), calls ? nameOf(to, remote->port) : QString());
}

}  // namespace fsuscope
