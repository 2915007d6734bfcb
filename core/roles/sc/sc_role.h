#pragma once

#include "core/roles/sc/poller.h"
#include "core/roles/sc/profile.h"
#include "core/roles/sc/sc_server.h"
#include "core/roles/sc/sc_status.h"
#include "core/roles/sc/writes/unit_writer.h"
#include "core/session/session.h"

namespace fsuscope {

class CallBack;
class RelayServer;

struct ScOptions {
    Profile profile{};
    std::optional<QString> password{};
    SessionOptions session{};  ///< Its zone, unit and gap come from the profile.
    bool poll = true;          ///< False leaves all requests to the caller.
    bool simulated = false;
    int offlineMs = 0;  ///< 0 is the dialect's own.
    HttpServer::Limits limits{};
    bool claimsReports = false;  ///< After each LOGIN, tell the unit to report to us, where that takes a write.
    int scTimeoutMs = 30'000;    ///< How long a relayed request waits for the real SC.

    /// The certificate and key with which we serve HTTPS.
    Result<QSslConfiguration> identity() const;
};

/// Stands in for the SC towards one unit, or between the two, on the B interface. It begins once the thread's event
/// loop runs.
class ScRole : public SessionRole {
    Q_OBJECT

public:
    /// Opens a session with this role. `more` attaches further ones.
    static Result<std::unique_ptr<Session>> openSession(const ScOptions& options,
                                                        const std::function<Result<>(Session&)>& more = {});

    ScRole(Session& session, ScOptions options);
    ~ScRole() override;

    const Profile& profile() const { return options_.profile; }
    const std::optional<QString>& password() const { return options_.password; }
    const ScStatus& status() const { return status_; }
    /// Null unless we relay.
    RelayServer* relay() { return relay_.get(); }
    UnitClient& client() { return client_; }
    UnitWriter& writer() { return writer_; }
    SettingsReader& settings() { return writer_.reader(); }

    /// Calls back once we know how the unit speaks, which may take a probe, or with the reply that says why we do not.
    void reach(Priority priority, std::function<void(const std::optional<UnitReply>& failed)> done);
    /// Polls now.
    void refresh();
    /// Calls the unit there from now on, whatever its LOGIN suggests.
    void setUnitUrl(const QUrl& url);
    /// The unit was replaced, so its new certificate is pinned. That closes the lock.
    void trustNewCertificate();
    /// These change a relay as it runs: a new one would cut the site off, and forget what is owed to the real SC.
    void rewriteSteering();
    void correctRelayCredentials(const QString& user, const QString& password);

    void stop() override;

signals:
    void statusChanged(const fsuscope::ScStatus& status);
    void loginJudged(const QString& unitId, const QString& dialect, bool accepted, const QString& cause);
    void secondUnitCalled(const QString& unitId, const QString& address);

private:
    Result<> listen();
    Result<quint16> openRelay(ScServer::Options server);
    void openCallBack();
    void followSc(const Plan& written);
    void noteRelayedTo();
    void begin();
    void judged(const Visit& visit);
    void answered(const Visit& visit);
    void use(Contact contact);
    void recall(const binterface::WireFormat& saved, bool withRequestForms);
    void adopt(const Contact& understood);
    void raiseDepartures();
    binterface::WireFormat habits() const;
    bool missesOurAnswer(const binterface::WireFormat& format) const;
    void follow(const Change& taken);
    void startPolling();
    void polled(const UnitReply& reply);
    void setLink(LinkState link);
    int offlineMs() const;

    ScOptions options_;
    Recorder& recorder_;
    UnitTracker& tracker_;
    ScStatus status_;
    QUrl fixedUrl_;
    Gatekeeper gatekeeper_;
    UnitClient client_;
    UnitWriter writer_;
    std::unique_ptr<ScServer> server_;
    std::unique_ptr<RelayServer> relay_;
    std::unique_ptr<CallBack> callBack_;
    std::unique_ptr<Poller> poller_;
    QTimer silence_;
    QTimer probeAgain_;
    QSet<QString> departures_;  ///< The IDs of those that have been raised.
    bool probing_ = false;
    int loginsInARow_ = 0;  ///< With no report between them.
};

/// For a session that ScRole::openSession() gave.
inline ScRole& scOf(Session& session) {
    return *session.find<ScRole>();
}

/// How the session's unit speaks. Null where that is not known yet, or the session has no B interface.
inline const binterface::Dialect* dialectOf(Session& session) {
    const ScRole* sc = session.find<ScRole>();
    return sc ? sc->status().format.dialect : nullptr;
}

}  // namespace fsuscope
