#pragma once

#include <QElapsedTimer>

#include "core/roles/relay/call_back_ports.h"
#include "core/roles/relay/relay_server.h"
#include "core/roles/sc/profile.h"
#include "core/roles/sc/unit_client.h"

namespace fsuscope {

/// The relay's other direction. The real SC calls back at the address that the LOGIN came from, which is ours. Each of
/// its calls goes to the unit once, and it gets the unit's answer or none.
class CallBack : public QObject {
    Q_OBJECT

public:
    struct Options {
        Profile profile{};
        quint16 relayPort = 0;  ///< The one that the unit calls.
        std::optional<QString> password{};
        std::function<Result<QSslConfiguration>()> identity{};
        HttpServer::Limits limits{};
    };

    CallBack(RelayServer& relay, UnitClient& client, UnitTracker& tracker, Recorder& recorder, Options options);

    const CallBackStatus& status() const { return status_; }
    /// Listens where the SC expects the unit, as far as the profile and the unit's contact now tell.
    void listen();
    /// Any request of the unit's that was passed on.
    void noteVisit(const Visit& visit);
    void rewriteSteering() { options_.profile.rewritesSteering = true; }
    void setPassword(const QString& password) { options_.password = password; }
    void stop() { stopped_ = true; }

signals:
    void statusChanged();
    /// The SC has asked for this change, which has yet to reach the unit.
    void writing(const fsuscope::Change& change);
    /// With their outcomes, and a new password as the secret.
    void wrote(const fsuscope::Plan& changes);

private:
    /// A request of the SC's, from its arrival until the unit has answered.
    struct Call {
        HttpServer::Request request{};
        HttpServer::Respond respond{};
        QUrl to{};
        QString name{};
        QByteArray wire{};
        Plan changes{};
        QString steersTo{};  ///< Past us.
        BRequest asked{};
        QElapsedTimer waiting{};
    };

    void listenAt(const QHostAddress& address, int port);
    bool isSc(const QHostAddress& address) const;
    bool isForUnit(const HttpServer::Request& request) const;
    binterface::Decoded read(const http::Message& request, bool withItems) const;
    QUrl unitUrlFor(const HttpServer::Request& request) const;
    QString objectionTo(const Call& call) const;
    void take(const HttpServer::Request& request, const HttpServer::Respond& respond);
    void recordRequest(Call& call);
    void finish(Call& call, const HttpOutcome& outcome);
    UnitReply recordReply(const Call& call, const HttpOutcome& outcome);
    void concludeWrite(Call& call, const UnitReply& reply);

    QUrl ourUrl() const;
    http::Message steer(Call& call, const binterface::Decoded& decoded);
    std::optional<QByteArray> seeAnswer(const Visit& visit, const http::Message& answer,
                                        const binterface::Decoded& decoded);
    void noteLoginAddress();
    void noteSteered(const QString& name, const QString& address);
    void journalRewrittenLogin(const QString& theirs, const QString& ours);
    /// An SC repeats itself at each LOGIN and poll.
    void raiseOnce(const Finding& finding);

    RelayServer& relay_;
    UnitClient& client_;
    UnitTracker& tracker_;
    Recorder& recorder_;
    Options options_;
    CallBackStatus status_;
    BConversation conversation_{tracker_};
    QString reachedAt_;  ///< Our address in the unit's last request.
    Instant steeredAt_ = 0;
    QStringList lastRewritten_;
    QSet<QStringList> raised_;
    bool stopped_ = false;
    CallBackPorts ports_;
};

}  // namespace fsuscope
