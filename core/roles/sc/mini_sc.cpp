#include "core/roles/sc/mini_sc.h"

#include <QFile>
#include <QHostInfo>

#include "core/base/tr.h"
#include "core/link/address.h"
#include "core/link/tls_identity.h"
#include "core/roles/sc/probe.h"
#include "core/store/session_export.h"
#include "core/writes/actions.h"

namespace fsuscope {
namespace {

using binterface::WireFormat;

int pollMsOf(const Profile& profile) {
    return qRound(profile.pollSeconds * 1000);
}

}  // namespace

Result<QSslConfiguration> ScOptions::identity() const {
    return profile.certificateFile.isEmpty() ? ownIdentity(dataFolder + "/sc-identity.pem")
                                             : loadIdentity(profile.certificateFile, profile.keyFile);
}

Result<std::unique_ptr<MiniSc>> MiniSc::start(ScOptions options) {
    const Profile& profile = options.profile;
    if (const auto checked = profile.check(); !checked && !options.filesOnly) return failure(checked.error());
    const bool fresh = !QFile::exists(options.sessionFile);
    auto recorder = Zone::parseIfGiven(profile.zone).and_then([&](const std::optional<Zone>& given) {
        return Recorder::open(options.sessionFile, options.clock,
                              {given, options.offSite ? Zone::ofChina() : Zone::ofComputer()});
    });
    if (!recorder) return failure(recorder.error());
    const QString earlier = (*recorder)->earlierUnit().id;
    if (!earlier.isEmpty() && !profile.unitId.isEmpty() && earlier != profile.unitId) {
        return failure(
            Tr::tr("That session belongs to unit %1, not %2. Choose another file.").arg(earlier, profile.unitId));
    }
    std::unique_ptr<MiniSc> sc(new MiniSc(options, std::move(*recorder)));
    if (const auto listening = profile.mode == Mode::BeSc ? sc->listen() : Result<>(); !listening) {
        sc.reset();
        if (fresh && !options.sessionFile.isEmpty()) QFile::remove(options.sessionFile);
        return failure(listening.error());
    }
    if (!options.sessionFile.isEmpty())
        sc->recorder_->record(
            {.attachments = options.attachments,
             .names = options.offSite && !fresh ? std::nullopt : std::optional(namesToKeep(options.dataFolder))});
    QTimer::singleShot(0, sc.get(), &MiniSc::begin);
    return sc;
}

MiniSc::MiniSc(ScOptions options, std::unique_ptr<Recorder> recorder)
    : options_(std::move(options)),
      recorder_(std::move(recorder)),
      fixedUrl_(parseServiceUrl(options_.profile.url).value_or(QUrl())),
      tracker_(recorder_->earlierUnit(),
               std::max<qint64>(UnitTracker::kShortestGapMs, 3LL * pollMsOf(options_.profile))),
      gatekeeper_({options_.profile.user, options_.password, options_.profile.acceptAny,
                   options_.profile.unitId.isEmpty() ? unit().id : options_.profile.unitId,
                   !options_.profile.unitId.isEmpty(), !fixedUrl_.isEmpty()}),
      client_(*recorder_, tracker_, PinStore(options_.dataFolder + "/pins.json"), options_.timeoutMs) {
    const Profile& profile = options_.profile;
    tracker_.fixEncoding(profile.encoding);
    status_.heartbeatSeconds = profile.heartbeatSeconds;
    if (fixedUrl_.isEmpty() || profile.unitId.isEmpty()) status_.link = LinkState::Waiting;
    if (options_.filesOnly) status_.link = LinkState::FilesOnly;
    for (FrameChannel* channel : {&door_.channel(), &lines_.channel(), &tap_})
        channel->tracker().setOptions(options_.reading);
    silence_.setSingleShot(true);
    probeAgain_.setSingleShot(true);
    connect(&silence_, &QTimer::timeout, this, [this] {
        if (status_.link == LinkState::NotAnswering) setLink(LinkState::Offline);
    });
    addWriters();
    connect(&unitWriter_, &UnitWriter::taken, this, &MiniSc::follow);
    connect(&probeAgain_, &QTimer::timeout, this, &MiniSc::startPolling);
    connect(&client_, &UnitClient::answered, this, [this] {
        silence_.start(offlineMs());
        if (status_.link != LinkState::Online) setLink(LinkState::Online);
    });
    connect(&lock_, &WriteLock::changed, this, [this](bool open) {
        status_.unlocked = open;
        emit statusChanged(status_);
    });
    connect(recorder_.get(), &Recorder::storageChanged, this, [this](bool failing) {
        status_.storageFailing = failing;
        emit statusChanged(status_);
    });
}

void MiniSc::addWriters() {
    using enum Subject;
    writes_.add(unitWriter_, {Threshold, StorageRule, Device, Signal, Control, Clock, Heartbeat, Login, FileLogin,
                              AllowList, Reboot, Raw, Collector});
    writes_.add(fileWriter_, {Upload, Rename, Delete});
    writes_.add(doorWriter_, {DoorPermission, DoorOpening, DoorClock, DoorFrame});
    writes_.add(lineWriter_, {LineSetting, LineAction});
    writes_.add(scWriter_, {ScControl, ScPassword, ScClock, ScAlarmSync});
}

Result<> MiniSc::listen() {
    const Profile& profile = options_.profile;
    const auto identity = std::bind_front(&ScOptions::identity, options_);
    if (!profile.certificateFile.isEmpty()) {
        if (const auto loaded = identity(); !loaded) return failure(loaded.error());
    }
    server_ = std::make_unique<ScServer>(
        gatekeeper_, tracker_, *recorder_,
        ScServer::Options{binterface::findDialect(profile.dialect), identity, options_.limits,
                          std::bind_front(&MiniSc::judged, this), std::bind_front(&MiniSc::answered, this)});
    return server_->open(profile.bind, static_cast<quint16>(profile.port)).map([this](quint16 port) {
        status_.port = port;
    });
}

void MiniSc::begin() {
    if (options_.filesOnly && !options_.profile.unitId.isEmpty()) adoptUnit(options_.profile.unitId);
    if (status_.link == LinkState::Waiting || options_.filesOnly) return emit statusChanged(status_);
    if (const QHostAddress address(fixedUrl_.host()); !address.isNull()) {
        gatekeeper_.expectAt({address});
    } else if (server_) {
        QHostInfo::lookupHost(fixedUrl_.host(), this,
                              [this](const QHostInfo& host) { gatekeeper_.expectAt(host.addresses()); });
    }
    const Profile& profile = options_.profile;
    // With a dialect given, nothing is sent but what was asked for.
    const WireFormat format = profile.dialect.isEmpty() ? WireFormat() : profile.formats().front();
    use({fixedUrl_, format, {profile.user, options_.password, profile.unitId}});
    silence_.start(offlineMs());
    startPolling();
}

void MiniSc::setFrameOptions(const frames::Options& options) {
    for (FrameChannel* channel : {&door_.channel(), &lines_.channel(), &tap_}) channel->tracker().setOptions(options);
    recorder_->record({.reading = options});
}

Worker& MiniSc::chores() {
    if (!chores_) chores_ = std::make_unique<Worker>("chores");
    return *chores_;
}

void MiniSc::adoptUnit(const QString& id) {
    UnitInfo unit = tracker_.unit();
    unit.id = id;
    recorder_->record({.update = tracker_.setUnit(unit)});
}

void MiniSc::use(Contact contact) {
    const binterface::Dialect* dialect = contact.format.dialect;
    UnitInfo unit = tracker_.unit();
    unit.id = contact.signer.unitId;
    unit.url = contact.fullUrl().toString();
    unit.simulated = unit.simulated || options_.simulated;
    if (dialect) unit.dialect = dialect->traits().id;
    if (dialect && status_.heartbeatSeconds == 0) status_.heartbeatSeconds = dialect->traits().heartbeatSeconds;
    status_.format = contact.format;
    status_.unsignedRequests = contact.format.token != binterface::TokenForm::None && !contact.signer.password;
    client_.setContact(std::move(contact));
    recorder_->record({.update = tracker_.setUnit(unit)});
    emit statusChanged(status_);
}

void MiniSc::reach(Priority priority, std::function<void(const std::optional<UnitReply>&)> done) {
    // Queued, so that begin() has run.
    QTimer::singleShot(0, this, [this, priority, done = std::move(done)] {
        if (client_.contact().format.dialect || options_.filesOnly) return done({});
        probeWireFormat(client_, options_.profile.formats(), priority, this, [this, done](const auto& found) {
            Contact contact = client_.contact();
            if (contact.format.dialect) return done({});  // A LOGIN came meanwhile.
            if (!found) return done(found.error());
            contact.format = *found;
            use(contact);
            done({});
        });
    });
}

void MiniSc::startPolling() {
    if (!options_.poll || poller_ || std::exchange(probing_, true)) return;
    reach(Priority::Background, [this](const std::optional<UnitReply>& failed) {
        probing_ = false;
        if (!options_.poll) return;
        if (failed) {
            if (!status_.trouble || status_.trouble->id != failed->problem->id) emit recorder_->found(*failed->problem);
            probeAgain_.start(pollMsOf(options_.profile));
            return polled(*failed);
        }
        poller_ =
            std::make_unique<Poller>(client_, tracker_, *recorder_,
                                     Poller::Options{pollMsOf(options_.profile), status_.heartbeatSeconds * 1000,
                                                     options_.profile.devices, std::bind_front(&MiniSc::polled, this)});
    });
}

void MiniSc::refresh() {
    if (poller_) return poller_->refresh();
    if (!client_.contact().url.isEmpty()) startPolling();
}

void MiniSc::setUnitUrl(const QUrl& url) {
    fixedUrl_ = url;
    Contact contact = client_.contact();
    if (contact.url.isEmpty()) return;
    lock_.setOpen(false);  // Another address may be another unit.
    contact.url = url;
    use(contact);
    refresh();
}

QUrl MiniSc::callBackUrl(const Visit& visit) const {
    if (!fixedUrl_.isEmpty()) return fixedUrl_;
    const Profile& profile = options_.profile;
    QUrl url;
    url.setScheme(!profile.callBackScheme.isEmpty() ? profile.callBackScheme : visit.secure ? "https" : "http");
    url.setHost(visit.from.toString());
    url.setPort(visit.port != 0 && profile.callBackPort == Profile().callBackPort ? visit.port : profile.callBackPort);
    if (!profile.callBackPath.isEmpty())
        url.setPath(profile.callBackPath.startsWith('/') ? profile.callBackPath : '/' + profile.callBackPath);
    return url;
}

void MiniSc::judged(const Visit& visit) {
    const Admission& admission = visit.admission;
    if (status_.caller.isEmpty() && !visit.unitId.isEmpty()) {
        status_.caller = visit.unitId.left(64);
        emit statusChanged(status_);
    }
    if (visit.login) {
        unitWriter_.identity().noteLogin(visit.from, visit.unitId);
        emit loginJudged(visit.unitId, admission.format.dialect->traits().id, admission.admitted(),
                         admission.verdict.cause);
    }
    if (admission.secondUnit) emit secondUnitCalled(visit.unitId, visit.from.toString());
    if (admission.admitted() && visit.logout) {
        status_.loggedIn = false;
        return emit statusChanged(status_);
    }
    if (!admission.admitted() || (!visit.login && client_.contact().format.dialect)) return;

    const Profile& profile = options_.profile;
    Contact contact{callBackUrl(visit), admission.format, admission.signer};
    contact.format.envelope = profile.envelope.value_or(contact.format.envelope);
    if (contact.format.dialect->signs()) contact.format.token = profile.token.value_or(contact.format.token);
    contact.format.typedPart = profile.typedPart;
    if (contact.url != client_.contact().url && !client_.contact().url.isEmpty()) lock_.setOpen(false);
    status_.loggedIn = status_.loggedIn || visit.login;
    if (visit.login) status_.reachedAt = visit.ourAddress;
    if (status_.link == LinkState::Waiting) status_.link = LinkState::Connecting;
    use(contact);
    if (!silence_.isActive() && status_.link == LinkState::Connecting) silence_.start(offlineMs());
}

// Only now do we call back: a unit that serves one connection at a time was waiting for our reply.
void MiniSc::answered(const Visit& visit) {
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
    writes_.run({plan}, {Consent::Standing, true}, [this](const Write& ended) {
        if (ended.problem) recorder_->raise(*ended.problem);
    });
    refresh();
}

void MiniSc::follow(const Change& taken) {
    if (taken.subject == Subject::Heartbeat) {
        status_.heartbeatSeconds = taken.after.toInt();
        if (poller_) poller_->setHeartbeat(status_.heartbeatSeconds * 1000);
        emit statusChanged(status_);
    } else if (taken.subject == Subject::FileLogin) {
        files_.changeAccount(taken.after, taken.secret);
    } else if (taken.subject == Subject::Login) {
        gatekeeper_.changeCredentials(taken.after, taken.secret);
        Contact contact = client_.contact();
        contact.signer.user = taken.after;
        contact.signer.password = taken.secret;
        use(contact);
    }
}

void MiniSc::polled(const UnitReply& reply) {
    const bool hadTrouble = status_.trouble.has_value();
    status_.trouble = reply.problem;
    if (!reply.answered) return setLink(silence_.isActive() ? LinkState::NotAnswering : LinkState::Offline);
    if (hadTrouble || status_.trouble) emit statusChanged(status_);
}

void MiniSc::setLink(LinkState link) {
    status_.link = link;
    emit statusChanged(status_);
}

void MiniSc::timeJumped(const Finding& finding) {
    lock_.setOpen(false);  // The laptop may have been carried to another site.
    tracker_.breakCoverage();
    recorder_->raise(finding);
}

int MiniSc::offlineMs() const {
    if (options_.offlineMs > 0) return options_.offlineMs;
    const binterface::Dialect* dialect =
        status_.format.dialect ? status_.format.dialect : binterface::allDialects().front();
    return dialect->traits().offlineSeconds * 1000;
}

Result<> MiniSc::stop() {
    options_.poll = false;
    lock_.setOpen(false);
    poller_.reset();
    files_.stop();
    door_.close();
    lines_.close();
    upper_.client().close();
    tap_.close();
    if (chores_) chores_->finish();
    const auto closed = recorder_->close();  // This also answers the reports that were waiting for the disk.
    server_.reset();
    return closed;
}

}  // namespace fsuscope
