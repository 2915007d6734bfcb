#include "ui/session/session.h"

#include <QSemaphore>
#include <algorithm>

#include "core/base/tr.h"

namespace fsuscope::ui {

Session::Session() = default;

Session::~Session() {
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

Result<SessionReader*> Session::reader(const QString& path) {
    if (reader_) return reader_.get();
    return SessionReader::open(path).map(
        [this](std::shared_ptr<SessionReader> opened) { return (reader_ = std::move(opened)).get(); });
}

void Session::start(const ScOptions& options, bool demo, Done done) {
    const auto job = [this, options, demo]() -> Result<ScStatus> {
        auto started = demo ? sim::startDemo(options) : MiniSc::start(options).map([](std::unique_ptr<MiniSc> sc) {
            return sim::Demo{nullptr, std::move(sc)};
        });
        if (!started) return failure(started.error());
        running_ = std::move(*started);
        listenTo(*running_.sc);
        return running_.sc->status();
    };
    sockets_.run(this, job, [this, options, demo, done = std::move(done)](const Result<ScStatus>& status) {
        if (!status) return done(failure(status.error()));
        path_ = options.sessionFile;
        profile_ = demo ? sim::demoProfile() : options.profile;
        status_ = *status;
        span_.from = systemNow();
        live_ = true;
        demo_ = demo;
        if (demo) charted_ = sim::demoChartPoints();
        done({});
    });
}

void Session::listenTo(MiniSc& sc) {
    connect(&sc.recorder(), &Recorder::updated, this, &Session::apply);
    connect(&sc.recorder(), &Recorder::found, this, &Session::count);
    connect(&sc.recorder(), &Recorder::saved, this, &Session::saved);
    connect(&sc.client(), &UnitClient::rawAnswered, this, &Session::rawAnswered);
    connect(&sc, &MiniSc::secondUnitCalled, this, &Session::secondUnitCalled);
    connect(&sc, &MiniSc::loginJudged, this,
            [this](const QString&, const QString&, bool accepted) { emit loginJudged(accepted); });
    connect(&sc, &MiniSc::statusChanged, this, [this](const ScStatus& status) {
        status_ = status;
        emit statusChanged();
    });
}

void Session::open(const QString& path, Done done) {
    using Loaded = std::tuple<SiteUpdate, Findings, Span>;
    const auto job = [this, path] {
        return reader(path).and_then([](SessionReader* file) {
            return file->site().map([&](SiteUpdate site) {
                return Loaded{std::move(site), file->findingKinds().value_or(Findings()),
                              file->span().value_or(Span())};
            });
        });
    };
    files_.run(this, job, [this, path, done = std::move(done)](const Result<Loaded>& loaded) {
        if (!loaded) return done(failure(loaded.error()));
        path_ = path;
        std::tie(std::ignore, findingKinds_, span_) = *loaded;
        apply(std::get<SiteUpdate>(*loaded));
        done({});
    });
}

Result<> Session::endTraffic() {
    const Result<> stopped = running_.sc ? running_.sc->stop() : Result<>();
    running_ = {};
    return stopped;
}

void Session::stop(Done done) {
    if (!live_) return done({});
    live_ = false;
    stopping_ = true;
    span_.to = systemNow();
    const auto ended = sockets_.reply<Result<>>(this, [this, done = std::move(done)](const Result<>& result) {
        stopping_ = false;
        status_ = {};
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

void Session::command(std::function<void(MiniSc&)> job) {
    sockets_.post([this, job = std::move(job)] {
        if (running_.sc) job(*running_.sc);
    });
}

void Session::apply(const SiteUpdate& update) {
    if (update.empty()) return;
    const std::vector<size_t> episodes = site_.apply(update);
    if (update.unit) site_.setDictionary(binterface::dictionaryOf(update.unit->dialect));
    emit updated(update, episodes);
}

void Session::setImportedDictionary(Dictionary imported) {
    site_.setImported(std::move(imported));
    emit updated({.unit = site_.unit()}, {});
}

void Session::edit(const std::function<void(Staging&)>& change) {
    change(staging_);
    emit stagingChanged();
}

void Session::count(const Finding& finding) {
    const auto known = std::ranges::find(findingKinds_, finding.id, &Finding::id);
    if (known != findingKinds_.end()) {
        ++known->count;
    } else {
        findingKinds_.emplace_back(finding).count = 1;
    }
    emit found(finding);
}

bool Session::isCharted(const PointKey& key) const {
    return std::ranges::find(charted_, key) != charted_.end();
}

void Session::setCharted(const PointKey& key, bool on) {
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
