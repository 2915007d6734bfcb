#include "ui/session/session_handle.h"

#include <QCoreApplication>
#include <QSemaphore>
#include <algorithm>

#include "core/base/tr.h"
#include "core/lessons/demo_role.h"
#include "core/protocol/dictionaries.h"
#include "core/roles/bus/bus_role.h"
#include "core/roles/door/door_role.h"
#include "core/roles/files/file_role.h"
#include "core/roles/line/line_role.h"
#include "core/roles/replay/replay_role.h"
#include "core/roles/tap/tap_role.h"
#include "core/roles/upper_sc/upper_sc_role.h"
#include "core/site/dictionary_import.h"
#include "core/store/session_writer.h"

namespace fsuscope::ui {

SessionHandle::SessionHandle() {
    useBuiltInNames(site_);
    sockets_.post([] { Zone::ofComputer().putInForce(); });  // Not the displayed session's zone.
}

SessionHandle::~SessionHandle() {
    // The writer can fold the session into a single file only once the reader has closed it.
    QSemaphore done;
    files_.post([&] {
        reader_.reset();
        sockets_.post([&] {
            std::ignore = endTraffic();
            done.release();
        });
    });
    // A report that is being written waits for this thread to draw its charts.
    while (!done.tryAcquire(1, 20)) QCoreApplication::sendPostedEvents(QCoreApplication::instance(), QEvent::MetaCall);
}

template <typename Sender, typename... Values, typename Slot>
void SessionHandle::relay(Sender& sender, void (Sender::*signal)(Values...), Slot slot, const void* topic) {
    connect(&sender, signal, &sender,
            [=, this](Values... values) { mailbox_.post(std::bind_front(slot, values...), topic); });
}

Result<SessionReader*> SessionHandle::reader(const QString& path, const QString& unit) {
    if (!reader_ || reader_->path() != path) {
        auto opened = SessionReader::open(path);
        if (!opened) return failure(opened.error());
        reader_ = std::move(*opened);
    }
    if (reader_->chosenUnit() == unit) return reader_.get();
    return reader_->chooseUnit(unit).map([this] { return reader_.get(); });
}

/// What the window needs of a session that has just been opened.
struct SessionHandle::Begun {
    QString path;
    Zone zone;
    std::optional<ScStatus> sc{};
    Profile profile{};
    std::optional<QString> password{};
    bool demo = false;
    std::vector<PointKey> charted{};
    devices::Assignments models{};
};

Result<SessionHandle::Begun> SessionHandle::beginTraffic(const Opener& open) {
    auto opened = open();
    if (!opened) return failure(opened.error());
    running_ = std::move(*opened);
    listenTo(*running_);
    Begun begun{running_->file(), running_->recorder().zone()};
    if (const ScRole* sc = running_->find<ScRole>())
        std::tie(begun.sc, begun.profile, begun.password) = std::tie(sc->status(), sc->profile(), sc->password());
    if (auto* demo = running_->find<lessons::DemoRole>()) {
        std::tie(begun.demo, begun.charted) = std::pair(true, demo->site().unit->plan().charted);
        begun.models = running_->frameOptions().models;
    }
    return begun;
}

void SessionHandle::begin(const Opener& open, Done done) {
    const auto adopt = [this](const Begun& begun) {
        path_ = begun.path;
        mailbox_.setZone(zone_ = begun.zone);
        recording_ = true;
        hasSc_ = begun.sc.has_value();
        if (!hasSc_) return;
        std::tie(status_, profile_, password_, demo_, charted_) =
            std::tie(*begun.sc, begun.profile, begun.password, begun.demo, begun.charted);
        span_.from = systemNow();
        if (!demo_) return;
        frameOptions_.models = begun.models;
        emit frameOptionsChanged();
    };
    sockets_.run(
        this, [this, open] { return beginTraffic(open); },
        [adopt, done = std::move(done)](const Result<Begun>& begun) { done(begun.map(adopt)); });
}

void SessionHandle::connectTo(ScOptions options, Done done) {
    options.session.reading = frameOptions_;
    begin([options] { return ScRole::openSession(options); }, std::move(done));
}

void SessionHandle::rewriteSteering() {
    profile_.rewritesSteering = true;
    post([](Session& session) { scOf(session).rewriteSteering(); });
    emit statusChanged();
}

void SessionHandle::correctRelayCredentials(const QString& user, const QString& password) {
    std::tie(profile_.user, password_) = std::tie(user, password);
    post([user, password](Session& session) { scOf(session).correctRelayCredentials(user, password); });
    emit statusChanged();
}

void SessionHandle::startDemo(SessionOptions options, const Profile& profile,
                              const std::shared_ptr<const sim::Scenario>& scenario, Done done) {
    options.reading = frameOptions_;
    const lessons::DemoOptions demo{options, profile, scenario ? std::optional(*scenario) : std::nullopt};
    begin([demo] { return lessons::DemoRole::openSession(demo); }, std::move(done));
}

void SessionHandle::startWithoutUnit(SessionOptions options, const Profile& profile, Done done) {
    profile_ = profile;
    std::tie(options.zone, options.unitId, options.reading) = std::tie(profile.zone, profile.unitId, frameOptions_);
    begin([options] { return Session::open(options); }, std::move(done));
    if (!profile.unitId.isEmpty()) post([id = profile.unitId](Session& session) { session.adoptUnit(id); });
}

void SessionHandle::startReplay(SessionOptions options, const QString& stored, Done done) {
    options.reading = frameOptions_;
    // The replay records as it is attached, so we must be listening by then.
    const auto attach = [this, stored] {
        return ReplayRole::attachTo(*running_, stored).map([this] {
            Replay& replay = running_->find<ReplayRole>()->replay();
            relay(replay, &Replay::changed, std::bind_front(&SessionHandle::follow, this));
            return replay.status();
        });
    };
    begin([options] { return Session::open(options); },
          [=, this, done = std::move(done)](const Result<>& begun) {
              if (!begun) return done(begun);
              sockets_.run(this, attach, [this, done](const Result<ReplayStatus>& status) {
                  done(status.map(std::bind_front(&SessionHandle::follow, this)));
              });
          });
}

void SessionHandle::follow(const ReplayStatus& replay) {
    replay_ = replay;
    span_ = {span_.from == 0 ? replay.at : span_.from, std::max(span_.to, replay.at)};
    emit replayChanged();
}

void SessionHandle::reopenForFiles(const QString& dataFolder, Done done) {
    if (hasSeveralUnits() && site_.unit().id != units_.front().id)
        return done(failure(Tr::tr(
            "Files can be added only to a session's first unit. Save a copy of this unit alone, and open that.")));
    const auto answer = sockets_.reply<Result<>>(this, [this, done = std::move(done)](const Result<>& begun) {
        recording_ = recording_ || begun;
        if (begun) emit statusChanged();
        done(begun);
    });
    const SessionOptions options{.file = path_, .dataFolder = dataFolder, .reading = frameOptions_, .offSite = true};
    files_.post([=, this] {
        reader_.reset();
        sockets_.post([=, this] {
            answer(running_ ? Result<>()
                            : beginTraffic([&] { return Session::open(options); }).map([](const Begun&) {}));
        });
    });
}

void SessionHandle::followInstruments(const std::function<void(Instruments&)>& change) {
    if (instruments_.anyOpen()) span_.to = systemNow();
    change(instruments_);
    if (instruments_.anyOpen() && span_.from == 0) span_.from = systemNow();
    emit instrumentsChanged();
}

void SessionHandle::listenToLinks(Session& session) {
    relay(session.role<DoorRole>().writer(), &DoorWriter::answered,
          std::bind_front(&SessionHandle::doorAnswered, this));
    relay(doorOf(session), &DoorConsole::statusChanged,
          [this](const DoorStatus& door) { followInstruments([&](Instruments& all) { all.door = door; }); });
    relay(
        linesOf(session), &LineMaster::statusChanged,
        [this](const LineStatus& lines) { followInstruments([&](Instruments& all) { all.lines = lines; }); },
        &instruments_.lines);
    relay(upperScOf(session), &UpperSc::statusChanged,
          [this](const UpperStatus& upper) { followInstruments([&](Instruments& all) { all.upper = upper; }); });
    relay(busOf(session), &bus::Master::statusChanged,
          [this](const BusStatus& bus) { followInstruments([&](Instruments& all) { all.bus = bus; }); });
    relay(tapOf(session), &FrameChannel::statusChanged,
          [this](const ChannelStatus& tap) { followInstruments([&](Instruments& all) { all.tap = tap; }); });
    relay(session.role<FileRole>().writer(), &FileWriter::folderChanged,
          std::bind_front(&SessionHandle::folderChanged, this));
    relay(filesOf(session), &FileClient::statusChanged, [this](const FilesStatus& status) {
        fileService_ = status;
        emit filesChanged();
    });
    relay(filesOf(session).queue(), &TransferQueue::changed, [this](const std::vector<Transfer>& transfers) {
        transfers_ = transfers;
        emit transfersChanged();
    });
}

void SessionHandle::listenTo(Session& session) {
    listenToLinks(session);
    relay(session.lock(), &WriteLock::changed, [this](bool open) {
        unlocked_ = open;
        emit statusChanged();
    });
    relay(session.recorder(), &Recorder::storageChanged, [this](bool failing) {
        storageFailing_ = failing;
        emit statusChanged();
    });
    relay(session.recorder(), &Recorder::historySaved, std::bind_front(&SessionHandle::historyGrew, this));
    connect(&session.recorder(), &Recorder::updated, [this](const SiteUpdate& update) { news_.addUpdate(update); });
    connect(&session.recorder(), &Recorder::found, [this](const Finding& finding) { news_.addFinding(finding); });
    connect(&session.recorder(), &Recorder::saved, [this] { news_.addSaved(); });
    if (ScRole* sc = session.find<ScRole>()) listenTo(*sc);
}

void SessionHandle::listenTo(ScRole& sc) {
    relay(sc.client(), &UnitClient::rawAnswered, std::bind_front(&SessionHandle::rawAnswered, this));
    relay(sc, &ScRole::secondUnitCalled, std::bind_front(&SessionHandle::secondUnitCalled, this));
    relay(sc, &ScRole::loginJudged,
          [this](const QString&, const QString&, bool accepted, const QString&) { emit loginJudged(accepted); });
    relay(sc, &ScRole::statusChanged, [this](const ScStatus& status) {
        status_ = status;
        emit statusChanged();
    });
}

void SessionHandle::take(const News& news) {
    apply(news.update);
    for (const auto& [finding, times] : news.findings) count(finding, times);
    if (news.saved) emit saved();
}

void SessionHandle::open(const QString& path, Done done) {
    using Loaded = std::tuple<SiteUpdate, Findings, Span, Instant, frames::Options, Zone, bool, Dictionary,
                              std::vector<UnitInfo>, std::vector<Note>>;
    const auto job = [this, path] {
        return reader(path).and_then([](SessionReader* file) {
            return file->site().map([&](SiteUpdate site) {
                return Loaded{std::move(site),
                              file->findingKinds().value_or(Findings()),
                              file->span().value_or(Span()),
                              file->lastTraffic().value_or(0),
                              file->frameOptions(),
                              file->zone(),
                              file->keepsZone(),
                              dictionaryFromJson(file->names().value_or(std::nullopt).value_or(QJsonObject())),
                              file->units().value_or(std::vector<UnitInfo>()),
                              file->notes().value_or(std::vector<Note>())};
            });
        });
    };
    files_.run(this, job, [this, path, done = std::move(done)](const Result<Loaded>& loaded) {
        if (!loaded) return done(failure(loaded.error()));
        path_ = path;
        std::tie(std::ignore, findingKinds_, span_, lastTraffic_, frameOptions_, zone_, keepsZone_, keptNames_, units_,
                 notes_) = *loaded;
        mailbox_.setZone(zone_);
        chosenUnit_.clear();
        site_ = {};
        useBuiltInNames(site_);
        apply(std::get<SiteUpdate>(*loaded));
        emit reopened();
        done({});
    });
}

Result<> SessionHandle::endTraffic() {
    const Result<> stopped = running_ ? running_->close() : Result<>();
    running_.reset();
    return stopped;
}

void SessionHandle::stop(Done done) {
    if (!recording_) return done({});
    if (isLive()) lastTraffic_ = span_.to = systemNow();
    recording_ = false;
    stopping_ = true;
    const auto ended = sockets_.reply<Result<>>(this, [this, done = std::move(done)](const Result<>& result) {
        stopping_ = false;
        status_ = {};
        hasSc_ = unlocked_ = storageFailing_ = false;
        fileService_ = {};
        transfers_.clear();
        followInstruments([](Instruments& all) { all = {}; });
        emit filesChanged();
        emit transfersChanged();
        for (const auto& query : std::exchange(deferred_, {})) query();
        emit statusChanged();
        emit saved();
        done(result);
    });
    files_.post([this, ended] {
        reader_.reset();
        sockets_.post([this, ended] { ended(endTraffic()); });
    });
}

void SessionHandle::post(std::function<void(Session&)> work) {
    sockets_.post([this, work = std::move(work)] {
        if (running_) work(*running_);
    });
}

void SessionHandle::relayProgress(Job& job, JobId id) {
    relay(job, &Job::progressed, std::bind_front(&SessionHandle::jobProgressed, this, id));
}

void SessionHandle::cancel(JobId job) {
    post([job](Session& session) { session.cancel(job); });
}

void SessionHandle::whenSaved(QObject* context, std::function<void()> then) {
    if (!recording_)
        return files_.run(
            context, [] { return true; }, [then = std::move(then)](bool) { then(); });
    const auto saved = sockets_.reply<bool>(context, [then = std::move(then)](bool) { then(); });
    post([saved](Session& session) { session.recorder().record({}, &session, saved); });
}

void SessionHandle::apply(const SiteUpdate& update) {
    if (update.empty()) return;
    for (const Sample& sample : update.history) {
        const Instant at = sample.reading.at;
        span_ = {span_.from == 0 ? at : std::min(span_.from, at), std::max(span_.to, at)};
    }
    const std::vector<size_t> episodes = mirror(site_, update);
    // Our clock may have been set back.
    if (recording_ && !site_.coverage().empty()) span_.from = std::min(span_.from, site_.coverage().front().from);
    emit updated(update, episodes);
}

QString SessionHandle::unitName() const {
    const QString name = (site_.siteName() + ' ' + site_.unit().id).trimmed();
    return name.isEmpty() && !fileService_.settings.host.isEmpty() ? fileService_.settings.authority() : name;
}

void SessionHandle::setImportedDictionary(Dictionary imported) {
    imported.overlay(keptNames_);
    post([imported](Session& session) { session.setImportedNames(imported); });
    site_.setImported(importedNames_ = std::move(imported));
    emit updated({.unit = site_.unit()}, {});
}

void SessionHandle::keepNames(const QJsonObject& names) {
    keptNames_.overlay(dictionaryFromJson(names));
    keep({.names = names});
}

void SessionHandle::keep(Entry entry) {
    if (isEmpty()) return;
    if (entry.unit.isEmpty()) entry.unit = chosenUnit_;
    if (recording_) return post([entry = std::move(entry)](Session& session) { session.recorder().record(entry); });
    if (stopping_) return deferred_.push_back([this, entry = std::move(entry)] { keep(entry); });
    const QMutexLocker adding(&unkeptLock_);
    unkept_.push_back(std::move(entry));
    // Opening a long session to write takes a while, so all that has been typed meanwhile goes in at once.
    const auto job = [this, path = path_] {
        QMutexLocker taking(&unkeptLock_);
        const std::vector<Entry> entries = std::exchange(unkept_, {});
        taking.unlock();
        if (entries.empty()) return Result<>();
        reader_.reset();
        return amendSession(path, entries);
    };
    files_.run(this, job, [this](const Result<>& kept) {
        if (!kept) emit failed(Tr::tr("The change holds only until this session is closed. %1").arg(kept.error()));
    });
}

void SessionHandle::giveZone(const Zone& zone, Done done) {
    const auto job = [this, zone, path = path_] {
        reader_.reset();
        return amendSession(path, {}, zone);
    };
    files_.run(this, job, std::move(done));
}

void SessionHandle::setFrameOptions(const frames::Options& options) {
    if (std::exchange(frameOptions_, options) == options) return;
    post([options](Session& session) { session.setFrameOptions(options); });
    emit frameOptionsChanged();
}

void SessionHandle::edit(const std::function<void(Staging&)>& change) {
    change(staging_);
    emit stagingChanged();
}

void SessionHandle::count(const Finding& finding, int times) {
    const auto known = std::ranges::find(findingKinds_, finding.id, &Finding::id);
    if (known != findingKinds_.end()) {
        known->count += times;
    } else {
        findingKinds_.emplace_back(finding).count = times;
    }
    emit found(finding);
}

bool SessionHandle::isCharted(const PointKey& key) const {
    return std::ranges::find(charted_, key) != charted_.end();
}

void SessionHandle::setAllCharted(const std::vector<PointKey>& keys, bool on) {
    const size_t before = charted_.size();
    for (const PointKey& key : std::vector(keys)) {  // `keys` may be charted() itself.
        if (!on) std::erase(charted_, key);
        if (on && !isCharted(key)) charted_.push_back(key);
    }
    if (charted_.size() != before) emit chartedChanged();
}

void SessionHandle::clearCharted() {
    chartedElsewhere_.clear();
    setAllCharted(charted_, false);
}

}  // namespace fsuscope::ui
