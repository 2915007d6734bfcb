#include "ui/session/session_handle.h"

#include <QSemaphore>
#include <algorithm>

#include "core/base/tr.h"
#include "core/protocol/dictionaries.h"
#include "core/sim/demo.h"
#include "core/site/dictionary_import.h"
#include "core/store/session_writer.h"

namespace fsuscope::ui {

SessionHandle::SessionHandle() : running_(std::make_unique<sim::Demo>()) {
    useBuiltInNames(site_);
    sockets_.post([] { Zone::ofComputer().putInForce(); });  // Not that of the session on show.
}

SessionHandle::~SessionHandle() {
    // The writer can leave one whole file only once the reader has let go.
    QSemaphore done;
    files_.post([&] {
        reader_.reset();
        sockets_.post([&] {
            std::ignore = endTraffic();
            done.release();
        });
    });
    done.acquire();
}

template <typename Sender, typename... Values, typename Slot>
void SessionHandle::relay(Sender& sender, void (Sender::*signal)(Values...), Slot slot, const void* topic) {
    connect(&sender, signal, &sender,
            [=, this](Values... values) { mailbox_.post(std::bind_front(slot, values...), topic); });
}

Result<SessionReader*> SessionHandle::reader(const QString& path) {
    if (reader_ && reader_->path() == path) return reader_.get();
    return SessionReader::open(path).map(
        [this](std::shared_ptr<SessionReader> opened) { return (reader_ = std::move(opened)).get(); });
}

Result<ScStatus> SessionHandle::beginTraffic(const ScOptions& options, bool demo, const sim::Scenario* scenario) {
    auto started = demo ? sim::startDemo(options, scenario ? std::optional(*scenario) : std::nullopt)
                        : MiniSc::start(options).map([](std::unique_ptr<MiniSc> sc) {
                              return sim::Demo{nullptr, std::move(sc)};
                          });
    if (!started) return failure(started.error());
    *running_ = std::move(*started);
    listenTo(*running_->sc);
    return running_->sc->status();
}

void SessionHandle::start(ScOptions options, bool demo, Done done,
                          const std::shared_ptr<const sim::Scenario>& scenario) {
    options.reading = frameOptions_;
    password_ = demo ? sim::UnitOptions().password : options.password;
    const auto job = [this, options, demo, scenario] {
        return beginTraffic(options, demo, scenario.get()).map([this](const ScStatus& status) {
            return std::tuple(status, running_->sc->profile(),
                              running_->unit ? running_->unit->plan().charted : std::vector<PointKey>(),
                              running_->sc->recorder().zone());
        });
    };
    sockets_.run(this, job,
                 [this, options, demo, done = std::move(done)](
                     const Result<std::tuple<ScStatus, Profile, std::vector<PointKey>, Zone>>& begun) {
                     if (!begun) return done(failure(begun.error()));
                     path_ = options.sessionFile;
                     std::tie(status_, profile_, charted_, zone_) = *begun;
                     if (!options.filesOnly) span_.from = systemNow();
                     recording_ = true;
                     demo_ = demo;

                     done({});
                 });
}

void SessionHandle::startReplay(const ScOptions& options, const QString& stored, Done done) {
    const auto follow = [this](const lessons::ReplayStatus& status) {
        replay_ = status;
        span_ = {span_.from == 0 ? status.at : span_.from, std::max(span_.to, status.at)};
        emit replayChanged();
    };
    const auto job = [=, this] {
        MiniSc& sc = *running_->sc;
        return lessons::Replay::open(stored, sc.recorder()).map([&](std::unique_ptr<lessons::Replay> replay) {
            relay(*replay, &lessons::Replay::changed, follow);
            replay->setParent(&sc);
            return replay.release()->status();
        });
    };
    start(options, false, [=, this, done = std::move(done)](const Result<>& started) {
        if (!started) return done(started);
        sockets_.run(this, job,
                     [follow, done](const Result<lessons::ReplayStatus>& status) { done(status.map(follow)); });
    });
}

void SessionHandle::reopenForFiles(const QString& dataFolder, Done done) {
    const auto begun =
        sockets_.reply<Result<ScStatus>>(this, [this, done = std::move(done)](const Result<ScStatus>& status) {
            if (!status) return done(failure(status.error()));
            status_ = *status;
            recording_ = true;
            emit statusChanged();
            done({});
        });
    const ScOptions options{
        .sessionFile = path_, .dataFolder = dataFolder, .filesOnly = true, .reading = frameOptions_, .offSite = true};
    files_.post([=, this] {
        reader_.reset();
        sockets_.post([=, this] { begun(running_->sc ? running_->sc->status() : beginTraffic(options, false)); });
    });
}

void SessionHandle::followInstruments(const std::function<void(Instruments&)>& change) {
    if (instruments_.anyOpen()) span_.to = systemNow();
    change(instruments_);
    if (instruments_.anyOpen() && span_.from == 0) span_.from = systemNow();
    emit instrumentsChanged();
}

void SessionHandle::listenTo(MiniSc& sc) {
    relay(sc.door(), &DoorConsole::statusChanged,
          [this](const DoorStatus& door) { followInstruments([&](Instruments& all) { all.door = door; }); });
    relay(
        sc.lines(), &LineMaster::statusChanged,
        [this](const LineStatus& lines) { followInstruments([&](Instruments& all) { all.lines = lines; }); },
        &instruments_.lines);
    relay(sc.upper(), &UpperSc::statusChanged,
          [this](const UpperStatus& upper) { followInstruments([&](Instruments& all) { all.upper = upper; }); });
    relay(sc.tap(), &FrameChannel::statusChanged,
          [this](const ChannelStatus& tap) { followInstruments([&](Instruments& all) { all.tap = tap; }); });
    relay(sc.recorder(), &Recorder::historySaved, std::bind_front(&SessionHandle::historyGrew, this));
    relay(sc.fileWriter(), &FileWriter::folderChanged, std::bind_front(&SessionHandle::folderChanged, this));
    relay(sc.files(), &FileClient::statusChanged, [this](const FilesStatus& status) {
        fileService_ = status;
        emit filesChanged();
    });
    relay(sc.files().queue(), &TransferQueue::changed, [this](const std::vector<Transfer>& transfers) {
        transfers_ = transfers;
        emit transfersChanged();
    });
    connect(&sc.recorder(), &Recorder::updated, [this](const SiteUpdate& update) { news_.addUpdate(update); });
    connect(&sc.recorder(), &Recorder::found, [this](const Finding& finding) { news_.addFinding(finding); });
    connect(&sc.recorder(), &Recorder::saved, [this] { news_.addSaved(); });
    relay(sc.client(), &UnitClient::rawAnswered, std::bind_front(&SessionHandle::rawAnswered, this));
    relay(sc, &MiniSc::secondUnitCalled, std::bind_front(&SessionHandle::secondUnitCalled, this));
    relay(sc, &MiniSc::loginJudged,
          [this](const QString&, const QString&, bool accepted, const QString&) { emit loginJudged(accepted); });
    relay(sc, &MiniSc::statusChanged, [this](const ScStatus& status) {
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
    using Loaded = std::tuple<SiteUpdate, Findings, Span, Instant, frames::Options, Zone, bool, Dictionary>;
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
                              dictionaryFromJson(file->names().value_or(std::nullopt).value_or(QJsonObject()))};
            });
        });
    };
    files_.run(this, job, [this, path, done = std::move(done)](const Result<Loaded>& loaded) {
        if (!loaded) return done(failure(loaded.error()));
        path_ = path;
        std::tie(std::ignore, findingKinds_, span_, lastTraffic_, frameOptions_, zone_, keepsZone_, keptNames_) =
            *loaded;
        site_ = {};
        useBuiltInNames(site_);
        apply(std::get<SiteUpdate>(*loaded));
        emit reopened();
        done({});
    });
}

Result<> SessionHandle::endTraffic() {
    const Result<> stopped = running_->sc ? running_->sc->stop() : Result<>();
    *running_ = {};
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

void SessionHandle::command(std::function<void(MiniSc&)> job) {
    sockets_.post([this, job = std::move(job)] {
        if (running_->sc) job(*running_->sc);
    });
}

void SessionHandle::simulate(std::function<void(sim::Demo&)> job) {
    sockets_.post([this, job = std::move(job)] {
        if (running_->unit) job(*running_);
    });
}

void SessionHandle::steer(std::function<void(lessons::Replay&)> job) {
    command([job = std::move(job)](MiniSc& sc) {
        if (auto* replay = sc.findChild<lessons::Replay*>()) job(*replay);
    });
}

void SessionHandle::whenSaved(QObject* context, std::function<void()> then) {
    if (!recording_)
        return files_.run(
            context, [] { return true; }, [then = std::move(then)](bool) { then(); });
    const auto saved = reply<bool>(context, [then = std::move(then)](bool) { then(); });
    command([saved](MiniSc& sc) { sc.recorder().record({}, &sc, saved); });
}

void SessionHandle::apply(const SiteUpdate& update) {
    if (update.empty()) return;
    for (const Sample& sample : update.history) {
        const Instant at = sample.reading.at;
        span_ = {span_.from == 0 ? at : std::min(span_.from, at), std::max(span_.to, at)};
    }
    const std::vector<size_t> episodes = site_.apply(update);
    // Our clock may have been set back.
    if (recording_ && !site_.coverage().empty()) span_.from = std::min(span_.from, site_.coverage().front().from);
    if (update.unit) useBuiltInNames(site_);
    emit updated(update, episodes);
}

QString SessionHandle::unitName() const {
    const QString name = (site_.siteName() + ' ' + site_.unit().id).trimmed();
    return name.isEmpty() ? fileService_.settings.authority() : name;
}

void SessionHandle::setImportedDictionary(Dictionary imported) {
    imported.overlay(keptNames_);
    site_.setImported(std::move(imported));
    emit updated({.unit = site_.unit()}, {});
}

void SessionHandle::keepNames(const QJsonObject& names) {
    keptNames_.overlay(dictionaryFromJson(names));
    keep({.names = names});
}

void SessionHandle::keep(Entry entry) {
    if (isEmpty()) return;
    if (recording_) return command([entry = std::move(entry)](MiniSc& sc) { sc.recorder().record(entry); });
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
    command([options](MiniSc& sc) { sc.setFrameOptions(options); });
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

void SessionHandle::setCharted(const PointKey& key, bool on) {
    if (on == isCharted(key)) return;
    if (!on) {
        std::erase(charted_, key);
    } else if (charted_.size() < kMostCharted) {
        charted_.push_back(key);
    } else {
        emit failed(Tr::tr("The chart holds %1 points at most. Untick one first.").arg(kMostCharted));
    }
    emit chartedChanged();
}

}  // namespace fsuscope::ui
