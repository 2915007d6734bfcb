#pragma once

#include <map>

#include "core/link/http_call.h"
#include "core/roles/relay/relay_status.h"
#include "core/roles/relay/sc_pin.h"
#include "core/roles/sc/sc_server.h"

namespace fsuscope {

/// Takes the unit's requests, passes each to the real SC once, and gives the unit that SC's answer or none. It records
/// both, and waits for neither record.
class RelayServer : public QObject {
    Q_OBJECT

public:
    struct Options {
        QUrl sc{};
        int timeoutMs = 0;
        bool oldTls = false;
        ScServer::Options server{};
    };

    /// For the other direction, in which the SC calls the unit. Each may be left empty.
    struct Hooks {
        /// Offered each request first, since the SC may call the port that the unit does. True takes it.
        std::function<bool(const HttpServer::Request&, const HttpServer::Respond&)> takes{};
        /// Sees the SC's answer to the unit's LOGIN. It gives other bytes for the unit, or nothing.
        std::function<std::optional<QByteArray>(const Visit&, const http::Message&, const binterface::Decoded&)>
            answer{};
    };

    RelayServer(Gatekeeper& gatekeeper, UnitTracker& tracker, Recorder& recorder, const PinStore& pins,
                Options options);

    /// It fails where the SC's address is the one that we then listen on.
    Result<quint16> open(const QString& address, quint16 port);
    void setHooks(Hooks hooks) { hooks_ = std::move(hooks); }
    /// Records what is on its way as unanswered, and takes no more.
    void stop();

    const RelayStatus& status() const { return status_; }
    /// Those that its name had when we began, and each that has answered since.
    const QList<QHostAddress>& scAddresses() const { return scAddresses_; }
    /// Our Via header. A request that has it has gone round in a circle.
    const QByteArray& via() const { return via_; }
    void noteScCall();
    void trustNewCertificate() { pin_.trustNew(); }

signals:
    void statusChanged();
    void loginAnswered(const fsuscope::Visit& visit, bool accepted, const QString& cause);

private:
    /// A request of the unit's that the SC has yet to answer.
    struct Passage {
        HttpServer::Request request{};
        HttpServer::Respond respond{};
        Instant at = 0;
        std::optional<Visit> visit{};  ///< Empty where nothing in the request is used.
        BRequest asked{};
        std::vector<Alarm> alarms{};
        bool moves = false;  ///< A LOGIN from another address, which counts only if the SC accepts it.
    };

    void handle(const HttpServer::Request& request, const HttpServer::Respond& respond);
    binterface::Decoded read(const HttpServer::Request& request, bool withItems) const;
    bool cameRound(const http::Message& request) const;
    bool takesOnTrust(const HttpServer::Request& request, const binterface::Decoded& decoded);
    void send(qint64 number, const http::Message& request);
    void refuseStranger(const HttpServer::Request& request, binterface::Decoded decoded,
                        const HttpServer::Respond& respond);
    void refuse(const HttpServer::Request& request, const binterface::Decoded& decoded, int status,
                const HttpServer::Respond& respond);
    void admit(Passage& passage, binterface::Decoded& decoded);
    /// Unless it `counts`, nothing in it is used.
    void recordRequest(Passage& passage, binterface::Decoded decoded, bool counts);
    void finish(qint64 number, const HttpOutcome& outcome);
    bool letsIn(const HttpOutcome& outcome) const;
    BReply readAnswer(const Passage& passage, const HttpOutcome& outcome);
    Finding troubleOf(const HttpOutcome& outcome) const;
    void conclude(Passage& passage, BReply reply, std::optional<Finding> trouble);

    Gatekeeper& gatekeeper_;
    UnitTracker& tracker_;
    Recorder& recorder_;
    Options options_;
    Hooks hooks_;
    ScPin pin_;
    QByteArray via_;
    RelayStatus status_;
    QList<QHostAddress> scAddresses_;
    QHostAddress unreadFrom_;  ///< The one caller whose unreadable messages pass before the unit is known.
    BConversation conversation_{tracker_};
    std::map<qint64, Passage> passages_;
    qint64 lastPassage_ = 0;
    bool looped_ = false;  ///< A request of ours has just come back to us.
    bool behind_ = false;
    bool stopped_ = false;
    HttpServer http_;
};

}  // namespace fsuscope
