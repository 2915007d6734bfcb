#include "core/link/http_call.h"

#include <QElapsedTimer>
#include <QNetworkProxy>
#include <QSslSocket>
#include <QTimer>

#include "core/base/findings/http.h"
#include "core/base/platform.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/link/address.h"
#include "core/link/old_tls.h"
#include "core/link/tls_identity.h"
#include "core/protocol/http/findings.h"
#include "core/protocol/http/link_findings.h"
#include "core/protocol/http/parser.h"

namespace fsuscope {
namespace {

constexpr int kUnframedSilenceMs = 1000;

class RunningCall : public QObject {
public:
    RunningCall(QObject* owner, HttpCall call, std::function<void(HttpOutcome)> done)
        : QObject(owner), call_(std::move(call)), done_(std::move(done)), socket_(new QSslSocket(this)) {
        socket_->setProxy(QNetworkProxy::NoProxy);
        socket_->setReadBufferSize(256 * 1024);
        // Units have self-signed certificates, so the pin stands in for a chain of trust.
        socket_->setPeerVerifyMode(QSslSocket::QueryPeer);
        if (call_.oldTls && secure()) socket_->setSslConfiguration(withOldTls(socket_->sslConfiguration()));
        connect(socket_, &QSslSocket::connected, this, [this] {
            busy_.start();
            outcome_.localAddress = plainAddress(socket_->localAddress()).toString().section('%', 0, 0);
            outcome_.peerAddress = plainAddress(socket_->peerAddress()).toString();
            if (!secure()) send();
        });
        connect(socket_, &QSslSocket::encrypted, this, &RunningCall::checkThenSend);
        connect(socket_, &QSslSocket::readyRead, this, &RunningCall::read);
        connect(socket_, &QSslSocket::errorOccurred, this, &RunningCall::failed, Qt::QueuedConnection);
        connect(&deadline_, &QTimer::timeout, this, [this] {
            if (unframed_) return finish({});
            if (handshakeFault_) return finish(handshakeFault_);
            finish(busy_.isValid()
                       ? makeFinding(finding::kLinkTimeout, {peer(), formatNumber(call_.timeoutMs / 1000.0)})
                       : makeFinding(finding::kLinkUnreachable, {peer(), Tr::tr("nothing answers at that address")}));
        });
        deadline_.start(call_.timeoutMs);
        if (secure()) {
            socket_->connectToHostEncrypted(call_.url.host(), port());
        } else {
            socket_->connectToHost(call_.url.host(), port());
        }
    }

    ~RunningCall() override { socket_->disconnect(this); }

private:
    bool secure() const { return call_.url.scheme() == "https"; }
    quint16 port() const { return static_cast<quint16>(call_.url.port(secure() ? 443 : 80)); }
    QString peer() const { return authorityOf(call_.url.host(), port()); }

    void checkThenSend() {
        const auto refusal =
            call_.checkCertificate ? call_.checkCertificate(fingerprintOf(socket_->peerCertificate())) : std::nullopt;
        if (refusal) return finish(refusal);
        oldVersion_ = oldVersionOf(*socket_);
        send();
    }

    void send() {
        if (const auto refusal = call_.lastWord ? call_.lastWord() : std::nullopt) return finish(refusal);
        outcome_.sent = true;
        tcp_.emplace(socket_->socketDescriptor());
        socket_->write(call_.request);
    }

    std::optional<FindingId> tcpFaultBehind(const FindingId& problem) const {
        if (problem == finding::kLinkClosed && tcp_->wasReset()) return finding::kLinkReset;
        if (problem != finding::kLinkUnreachable) return std::nullopt;
        if (socket_->error() == QAbstractSocket::ConnectionRefusedError) return finding::kLinkRefused;
        if (socket_->state() == QAbstractSocket::ConnectingState) return finding::kLinkNoContact;
        return std::nullopt;
    }

    void read() {
        if (!done_) return;
        const QByteArray bytes = socket_->readAll();
        if (call_.keepsUnframed) received_ += bytes;
        const auto state = parser_.feed(bytes);
        if (state == http::Parser::State::NeedMore) return;
        const bool goesOn = call_.keepsUnframed && state == http::Parser::State::Failed;
        if (!goesOn || received_.size() > http::kMaxWireBytes) return finish({});
        deadline_.start(kUnframedSilenceMs);
        unframed_ = true;
    }

    void failed(QAbstractSocket::SocketError error) {
        if (outcome_.sent) {
            read();
            return finish(parser_.bytesHeld() > 0 ? std::nullopt
                                                  : std::optional(makeFinding(finding::kLinkClosed, {peer()})));
        }
        const QString cause = error == QAbstractSocket::ConnectionRefusedError ? Tr::tr("nothing listens on that port")
                                                                               : socket_->errorString();
        const Finding fault =
            makeFinding(busy_.isValid() ? finding::kLinkTls : finding::kLinkUnreachable, {peer(), cause});
        if (!busy_.isValid() || !secure() || call_.oldTls) return finish(fault);
        if (done_ && !std::exchange(handshakeFault_, fault)) tryOldHandshake();
    }

    /// Old servers turn down a new handshake in many ways, so only one that succeeds shows the cause. Nothing is sent
    /// over it.
    void tryOldHandshake() {
        socket_->disconnect(this);
        socket_->abort();
        socket_ = new QSslSocket(this);
        socket_->setProxy(QNetworkProxy::NoProxy);
        socket_->setSslConfiguration(withOldTls(socket_->sslConfiguration()));
        socket_->setPeerVerifyMode(QSslSocket::QueryPeer);
        connect(socket_, &QSslSocket::encrypted, this, [this] {
            const QString version = oldVersionOf(*socket_);
            finish(version.isEmpty() ? handshakeFault_ : makeFinding(finding::kLinkOldTls, {peer(), version}));
        });
        connect(
            socket_, &QSslSocket::errorOccurred, this, [this] { finish(handshakeFault_); }, Qt::QueuedConnection);
        socket_->connectToHostEncrypted(outcome_.peerAddress, port(), call_.url.host());
    }

    void finish(std::optional<Finding> problem) {
        if (!done_) return;
        deadline_.stop();
        if (problem) outcome_.tcpFault = tcpFaultBehind(problem->id);
        outcome_.resent = tcp_ && tcp_->sentAgain();
        tcp_.reset();
        socket_->disconnect(this);
        socket_->abort();
        outcome_.problem = std::move(problem);
        outcome_.busyMs = busy_.isValid() ? busy_.elapsed() : 0;
        if (parser_.bytesHeld() > 0) {
            if (parser_.finish() == http::Parser::State::Failed) outcome_.unframed = std::move(received_);
            outcome_.reply = parser_.takeMessage();
            outcome_.cutShort = outcome_.problem || findFinding(outcome_.reply->findings, finding::kHttpTruncated);
            if (!oldVersion_.isEmpty()) note(outcome_.reply->findings, finding::kTlsOldVersion, {oldVersion_});
        }
        // Not from within the socket's signal: the caller may delete us.
        QTimer::singleShot(0, parent(),
                           [done = std::exchange(done_, {}), outcome = std::move(outcome_)] { done(outcome); });
        deleteLater();
    }

    HttpCall call_;
    std::function<void(HttpOutcome)> done_;
    QSslSocket* socket_;
    std::optional<platform::TcpWatch> tcp_;
    QTimer deadline_;
    QElapsedTimer busy_;
    http::Parser parser_{http::Parser::Kind::Response};
    QByteArray received_;
    bool unframed_ = false;
    HttpOutcome outcome_;
    std::optional<Finding> handshakeFault_;
    QString oldVersion_;
};

}  // namespace

void startHttpCall(QObject* owner, HttpCall call, std::function<void(HttpOutcome)> done) {
    new RunningCall(owner, std::move(call), std::move(done));
}

}  // namespace fsuscope
