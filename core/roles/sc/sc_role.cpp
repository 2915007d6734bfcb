#include "core/roles/sc/sc_role.h"

#include <QHostInfo>

#include "core/link/address.h"
#include "core/link/old_tls.h"
#include "core/link/tls_identity.h"
#include "core/roles/relay/call_back.h"
#include "core/roles/relay/relay_server.h"
#include "core/roles/sc/habits.h"
#include "core/roles/sc/probe.h"
#include "core/writes/actions.h"

namespace fsuscope {
namespace {

using binterface::WireFormat;

int pollMsOf(const Profile& profile) {
    return qRound(profile.pollSeconds * 1000);
}

Gatekeeper::Rules rulesOf(const ScOptions& options, const QString& earlierUnit) {
    const Profile& profile = options.profile;
    const QString unit = profile.unitId.isEmpty() ? earlierUnit : profile.unitId;
    const bool relays = profile.mode == Mode::Relay;
    // A relay cannot ask the unit to log in again, so the unit of a session that goes on counts as named.
    return {profile.user,
            options.password,
            profile.acceptAny,
            unit,
            !(relays ? unit : profile.unitId).isEmpty(),
            !profile.url.isEmpty(),
            relays};
}

}  // namespace

Result<QSslConfiguration> ScOptions::identity() const {
    const auto loaded = profile.certificateFile.isEmpty() ? ownIdentity(session.dataFolder + "/sc-identity.pem")
                                                          : loadIdentity(profile.certificateFile, profile.keyFile);
    return profile.oldTls ? loaded.map(withOldTls) : loaded;
}

Result<std::unique_ptr<Session>> ScRole::openSession(const ScOptions& options,
                                                     const std::function<Result<>(Session&)>& more) {
    const Profile& profile = options.profile;
    if (const auto checked = profile.check(); !checked) return failure(checked.error());
    SessionOptions wanted = options.session;
    wanted.zone = profile.zone;
    wanted.unitId = profile.unitId;
    wanted.gapMs = std::max<qint64>(UnitTracker::kShortestGapMs, 3LL * pollMsOf(profile));
    return Session::open(wanted, [&](Session& session) {
        ScRole& sc = session.attach<ScRole>(options);
        const Result<> listening = profile.listens() ? sc.listen() : Result<>();
        if (listening) sc.noteRelayedTo();
        return listening && more ? more(session) : listening;
    });
}

ScRole::ScRole(Session& session, ScOptions options)
    : SessionRole(session),
      options_(std::move(options)),
      recorder_(session.recorder()),
      tracker_(session.tracker()),
      fixedUrl_(parseServiceUrl(options_.profile.url).value_or(QUrl())),
      gatekeeper_(rulesOf(options_, tracker_.unit().id)),
      client_(recorder_, tracker_, session.pins(), session.timeoutMs()),
      writer_(client_, tracker_, recorder_, {session.dataFolder(), options_.profile.omitSetValue}) {
    using enum Subject;
    const Profile& profile = options_.profile;
    if (profile.mode == Mode::Relay && !options_.password) options_.poll = false;
    tracker_.fixEncoding(profile.encoding);
    client_.allowOldTls(profile.oldTls);
    status_.heartbeatSeconds = profile.heartbeatSeconds;
    if (fixedUrl_.isEmpty() || profile.unitId.isEmpty()) status_.link = LinkState::Waiting;
    session.writes().add(writer_, {Threshold, StorageRule, Device, Signal, Control, Clock, Heartbeat, Login, FileLogin,
                                   AllowList, Reboot, Raw, Collector});
    silence_.setSingleShot(true);
    probeAgain_.setSingleShot(true);
    connect(&silence_, &QTimer::timeout, this, [this] {
        if (status_.link == LinkState::NotAnswering) setLink(LinkState::Offline);
    });
    connect(&writer_, &UnitWriter::taken, this, &ScRole::follow);
    connect(&probeAgain_, &QTimer::timeout, this, &ScRole::startPolling);
    connect(&client_, &UnitClient::answered, this, [this](bool taken) {
        silence_.start(offlineMs());
        const bool newlyWorks = taken && !std::exchange(status_.formatWorks, true);
        if (newlyWorks) raiseDepartures();
        if (status_.link != LinkState::Online || newlyWorks) setLink(LinkState::Online);
    });
    connect(&client_, &UnitClient::formatFound, this, [this] { adopt(client_.contact()); });
    connect(&recorder_, &Recorder::updated, this, [this](const SiteUpdate& update) {
        if (update.unit && status_.format != habits()) {
            status_.format = habits();
            emit statusChanged(status_);
        }
    });
    // Not in stop(): reports that wait for the disk are still to be answered then.
    connect(&session, &Session::closed, this, [this] { server_.reset(); });
    QTimer::singleShot(0, this, &ScRole::begin);
}

ScRole::~ScRole() = default;

Result<> ScRole::listen() {
    const Profile& profile = options_.profile;
    const auto identity = std::bind_front(&ScOptions::identity, options_);
    if (!profile.certificateFile.isEmpty()) {
        if (const auto loaded = identity(); !loaded) return failure(loaded.error());
    }
    const ScServer::Options server{binterface::findDialect(profile.dialect),
                                   identity,
                                   options_.limits,
                                   std::bind_front(&ScRole::judged, this),
                                   std::bind_front(&ScRole::answered, this),
                                   [this] { return client_.contact().format.prefixes; }};
    if (profile.mode == Mode::BeSc) server_ = std::make_unique<ScServer>(gatekeeper_, tracker_, recorder_, server);
    const auto opened = server_ ? server_->open(profile.bind, static_cast<quint16>(profile.port)) : openRelay(server);
    return opened.map([this](quint16 port) {
        status_.port = port;
        if (relay_) openCallBack();
    });
}

Result<quint16> ScRole::openRelay(ScServer::Options server) {
    const Profile& profile = options_.profile;
    // Now, since a certificate of our own cannot be made once the disk is full.
    if (const auto identity = server.identity()) server.identity = [identity] { return identity; };
    relay_ = std::make_unique<RelayServer>(
        gatekeeper_, tracker_, recorder_, session().pins(),
        RelayServer::Options{*parseServiceUrl(profile.scUrl), options_.scTimeoutMs, profile.oldTls, std::move(server)});
    status_.relay = relay_->status();
    connect(relay_.get(), &RelayServer::statusChanged, this, [this] {
        status_.relay = relay_->status();
        emit statusChanged(status_);
    });
    connect(relay_.get(), &RelayServer::loginAnswered, this,
            [this](const Visit& visit, bool accepted, const QString& cause) {
                status_.loggedIn = accepted;
                emit loginJudged(visit.unitId, visit.admission.format.dialect->traits().id, accepted, cause);
            });
    return relay_->open(profile.bind, static_cast<quint16>(profile.port));
}

void ScRole::noteRelayedTo() {
    UnitInfo unit = tracker_.unit();
    if (std::exchange(unit.relayedTo, status_.relay.sc) == status_.relay.sc) return;
    // A new session has no unit yet. This is stored with the first that calls.
    const SiteUpdate update = tracker_.setUnit(unit);
    if (!unit.id.isEmpty()) recorder_.record({.update = update});
}

void ScRole::begin() {
    const bool waits = status_.link == LinkState::Waiting;
    if (waits && (!relay_ || fixedUrl_.isEmpty())) return emit statusChanged(status_);
    if (const QHostAddress address(fixedUrl_.host()); !address.isNull()) {
        gatekeeper_.expectAt({address});
    } else if (options_.profile.listens()) {
        QHostInfo::lookupHost(fixedUrl_.host(), this,
                              [this](const QHostInfo& host) { gatekeeper_.expectAt(host.addresses()); });
    }
    if (waits) return emit statusChanged(status_);
    const Profile& profile = options_.profile;
    recall(profile.habitsOf(profile.unitId), true);
    Contact contact{fixedUrl_, {}, {profile.user, options_.password, profile.unitId}};
    // With a dialect given, nothing is sent but what was asked for.
    if (!profile.dialect.isEmpty()) {
        const std::vector<WireFormat> formats = profile.formatsToTry();
        contact.format = formats.front();
        contact.untried = {formats.begin() + 1, formats.end()};
    }
    use(contact);
    silence_.start(offlineMs());
    startPolling();
}

void ScRole::use(Contact contact) {
    const binterface::Dialect* dialect = contact.format.dialect;
    UnitInfo unit = tracker_.unit();
    status_.unitId = unit.id = contact.signer.unitId;
    unit.url = contact.fullUrl().toString();
    unit.simulated = unit.simulated || options_.simulated;
    if (dialect) unit.dialect = dialect->traits().id;
    if (dialect && status_.heartbeatSeconds == 0) status_.heartbeatSeconds = dialect->traits().heartbeatSeconds;
    if (contact.fullUrl() != client_.contact().fullUrl() || contact.format != client_.contact().format)
        status_.formatWorks = false;
    status_.unsignedRequests = contact.format.token != binterface::TokenForm::None && !contact.signer.password;
    client_.setContact(std::move(contact));
    status_.format = habits();
    recorder_.record({.update = tracker_.setUnit(unit)});
    emit statusChanged(status_);
    if (callBack_) callBack_->listen();
}

void ScRole::recall(const WireFormat& saved, bool withRequestForms) {
    recallHabits(tracker_, saved, withRequestForms);
    tracker_.fixEncoding(options_.profile.encoding);
}

void ScRole::adopt(const Contact& understood) {
    use(understood);
    raiseDepartures();
}

/// Saved habits work at once, and are findings all the same: a later visit is judged as the first was.
void ScRole::raiseDepartures() {
    for (const Finding& departure : departuresOf(client_.contact(), options_.profile.token || status_.loggedIn)) {
        if (departures_.contains(departure.id.name())) continue;
        departures_ << departure.id.name();
        recorder_.raise(departure);
    }
}

/// The encoding and the request forms are read off the unit's messages, which the tracker does for captures too.
WireFormat ScRole::habits() const {
    WireFormat format = client_.contact().format;
    format.encoding = tracker_.unit().text.encoding;
    format.requestForms = tracker_.unit().facts.text(Role::Edition);
    return format;
}

/// A unit that cannot read our answer to its LOGIN says nothing of it, and only logs in again.
bool ScRole::missesOurAnswer(const WireFormat& format) const {
    return format.envelope == binterface::Envelope::Soap && !format.prefixes.tnsInRequests &&
           loginsInARow_ >= (status_.trouble ? 2 : 3);
}

void ScRole::reach(Priority priority, std::function<void(const std::optional<UnitReply>&)> done) {
    // Queued, so that begin() has run.
    QTimer::singleShot(0, this, [this, priority, done = std::move(done)] {
        if (client_.contact().format.dialect) return done({});
        probeWireFormat(client_, options_.profile.formatsToTry(), priority, this, [this, done](const auto& found) {
            Contact contact = client_.contact();
            if (contact.format.dialect) return done({});  // A LOGIN came meanwhile.
            if (!found) return done(found.error());
            contact.format = *found;
            adopt(contact);
            done({});
        });
    });
}

void ScRole::startPolling() {
    if (!options_.poll || poller_ || std::exchange(probing_, true)) return;
    reach(Priority::Background, [this](const std::optional<UnitReply>& failed) {
        probing_ = false;
        if (!options_.poll) return;
        if (failed) {
            if (!status_.trouble || status_.trouble->id != failed->problem->id) emit recorder_.found(*failed->problem);
            probeAgain_.start(pollMsOf(options_.profile));
            return polled(*failed);
        }
        poller_ =
            std::make_unique<Poller>(client_, tracker_, recorder_,
                                     Poller::Options{pollMsOf(options_.profile), status_.heartbeatSeconds * 1000,
                                                     options_.profile.devices, std::bind_front(&ScRole::polled, this)});
    });
}

void ScRole::refresh() {
    if (poller_) return poller_->refresh();
    if (!client_.contact().url.isEmpty()) startPolling();
}

void ScRole::setUnitUrl(const QUrl& url) {
    fixedUrl_ = url;
    Contact contact = client_.contact();
    if (contact.url.isEmpty()) return;
    session().lock().setOpen(false);  // Another address may be another unit.
    contact.url = url;
    contact.format.port = 0;
    const std::vector<WireFormat> formats = binterface::withEitherPrefix({contact.format});
    contact.untried = {formats.begin() + 1, formats.end()};
    use(contact);
    refresh();
}

void ScRole::trustNewCertificate() {
    session().lock().setOpen(false);
    client_.trustNewCertificate();
}

void ScRole::judged(const Visit& visit) {
    const Admission& admission = visit.admission;
    if (status_.caller.isEmpty() && !visit.unitId.isEmpty()) {
        status_.caller = visit.unitId.left(64);
        emit statusChanged(status_);
    }
    if (visit.login) {
        writer_.identity().noteLogin(visit.from, visit.unitId);
        if (!relay_ || !admission.admitted())
            emit loginJudged(visit.unitId, admission.format.dialect->traits().id, admission.admitted(),
                             admission.verdict.cause);
    }
    if (admission.secondUnit) emit secondUnitCalled(visit.unitId, visit.from.toString());
    if (admission.admitted()) loginsInARow_ = visit.login ? loginsInARow_ + 1 : 0;
    if (admission.admitted() && visit.logout) {
        status_.loggedIn = false;
        return emit statusChanged(status_);
    }
    if (!admission.admitted() || (!visit.login && client_.contact().format.dialect)) return;

    const WireFormat saved = options_.profile.habitsOf(visit.unitId);
    const bool first = !client_.contact().format.dialect;
    if (first) recall(saved, !visit.login);
    Contact contact = callBackContact(visit, options_.profile, fixedUrl_, first ? saved : client_.contact().format);
    if (visit.login && !relay_ && missesOurAnswer(contact.format)) {
        const bool other = !contact.format.prefixes.nsInReplies;
        contact.format.prefixes.nsInReplies = other;
        for (WireFormat& format : contact.untried) format.prefixes.nsInReplies = other || format.prefixes.tnsInRequests;
    }
    if (contact.url != client_.contact().url && !client_.contact().url.isEmpty()) session().lock().setOpen(false);
    status_.loggedIn = status_.loggedIn || (visit.login && !relay_);
    if (visit.login) status_.reachedAt = visit.ourAddress;
    if (status_.link == LinkState::Waiting) status_.link = LinkState::Connecting;
    if (relay_ && !options_.poll) status_.link = LinkState::Online;
    use(contact);
    if (!silence_.isActive() && status_.link == LinkState::Connecting) silence_.start(offlineMs());
}

// Only now do we call back: a unit that serves one connection at a time was waiting for our reply.
void ScRole::answered(const Visit& visit) {
    if (callBack_) callBack_->noteVisit(visit);
    if (!visit.admission.admitted() || visit.logout || (poller_ && !visit.login)) return;
    Plan plan;
    if (visit.login && options_.profile.syncAfterLogin) {
        const Change heartbeat{
            .subject = Subject::Heartbeat, .role = Role::Interval, .after = QString::number(status_.heartbeatSeconds)};
        plan = {actions::syncClock(), heartbeat};
    }
    if (visit.login && options_.claimsReports)
        plan.push_back({.subject = Subject::Collector, .role = Role::Collector, .after = visit.ourAddress});
    std::erase_if(plan, [&](const Change& change) {
        return !visit.admission.format.dialect->spec(writeOperationOf(change.subject));
    });
    session().writes().run({plan}, {Consent::Standing, true}, [this](const Write& ended) {
        if (ended.problem) recorder_.raise(*ended.problem);
    });
    refresh();
}

void ScRole::follow(const Change& taken) {
    if (taken.subject == Subject::Heartbeat) {
        status_.heartbeatSeconds = taken.after.toInt();
        if (poller_) poller_->setHeartbeat(status_.heartbeatSeconds * 1000);
        emit statusChanged(status_);
    } else if (taken.subject == Subject::Login) {
        gatekeeper_.changeCredentials(taken.after, taken.secret);
        Contact contact = client_.contact();
        contact.signer.user = taken.after;
        contact.signer.password = taken.secret;
        use(contact);
    }
}

void ScRole::polled(const UnitReply& reply) {
    const bool hadTrouble = status_.trouble.has_value();
    status_.trouble = reply.problem;
    if (!reply.answered) return setLink(silence_.isActive() ? LinkState::NotAnswering : LinkState::Offline);
    if (hadTrouble || status_.trouble) emit statusChanged(status_);
}

void ScRole::setLink(LinkState link) {
    status_.link = link;
    emit statusChanged(status_);
}

int ScRole::offlineMs() const {
    if (options_.offlineMs > 0) return options_.offlineMs;
    const binterface::Dialect* dialect =
        status_.format.dialect ? status_.format.dialect : binterface::allDialects().front();
    return dialect->traits().offlineSeconds * 1000;
}

void ScRole::stop() {
    options_.poll = false;
    poller_.reset();
    if (relay_) relay_->stop();
    if (callBack_) callBack_->stop();
}

}  // namespace fsuscope
