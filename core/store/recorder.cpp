#include "core/store/recorder.h"

#include <algorithm>

#include "core/base/tr.h"
#include "core/store/session_writer.h"

namespace fsuscope {
namespace {

constexpr int kRetryMs = 2000;
constexpr qint64 kBacklogBytes = 32 * 1024 * 1024;

}  // namespace

class Recorder::Backlog {
public:
    explicit Backlog(std::unique_ptr<SessionWriter> writer) : writer_(std::move(writer)) {}

    void add(Entry entry) {
        const qint64 size = entry.message ? entry.message->wire.size() + 1024 : 1024;
        if (!entries_.empty() && bytes_ + size > kBacklogBytes) {
            lost_ += entry.message ? 1 : 0;
            entry.message.reset();
            entry.findings.clear();
            entry.update.samples.clear();
            entry.update.coverage.clear();
            if (entry.update.empty() && entry.papers.empty()) return;
        }
        bytes_ += size;
        entries_.push_back(std::move(entry));
    }

    /// On success, how many messages were given up since the last.
    Result<qint64> flush() {
        if (const auto written = writer_->write(entries_); !written) return failure(written.error());
        entries_.clear();
        bytes_ = 0;
        return std::exchange(lost_, 0);
    }

private:
    std::unique_ptr<SessionWriter> writer_;
    std::vector<Entry> entries_;
    qint64 bytes_ = 0;
    qint64 lost_ = 0;
};

Result<std::unique_ptr<Recorder>> Recorder::open(const QString& path, Clock clock) {
    Result<std::unique_ptr<SessionWriter>> writer = path.isEmpty() ? nullptr : SessionWriter::open(path);
    if (!writer) return failure(writer.error());
    return std::unique_ptr<Recorder>(new Recorder(std::move(*writer), std::move(clock)));
}

Recorder::Recorder(std::unique_ptr<SessionWriter> writer, Clock clock) : clock_(std::move(clock)) {
    if (!writer) return;
    lastMessageId_ = writer->lastMessageId();
    earlierUnit_ = writer->earlier().unit.value_or(UnitInfo());
    for (const Alarm& alarm : writer->earlier().alarms) alarms_.add(alarm);
    hasSnapshot_ = writer->earlier().snapshot.has_value();
    for (const Change& change : writer->earlier().changes) {
        lastChangeId_ = change.id;
        lastPlan_ = change.plan;
    }
    backlog_ = std::make_unique<Backlog>(std::move(writer));
    worker_ = std::make_unique<Worker>("store");
    connect(&retry_, &QTimer::timeout, this, [this] { save({}, nullptr, {}); });
}

Recorder::~Recorder() {
    worker_.reset();
}

void Recorder::numberPlan(Plan& plan) {
    ++lastPlan_;
    for (Change& change : plan) {
        change.id = ++lastChangeId_;
        change.plan = lastPlan_;
    }
}

void Recorder::record(Entry entry, QObject* context, std::function<void(bool)> done) {
    if (closed_) return;
    if (entry.at == 0) entry.at = entry.message ? entry.message->summary.at : now();
    hasSnapshot_ = hasSnapshot_ || entry.update.snapshot;
    entry.settle(alarms_);
    Findings announced = entry.findings;
    if (entry.message) std::ranges::copy(entry.message->findings, std::back_inserter(announced));
    emit updated(entry.update);
    for (const Finding& finding : announced) {
        if (!entry.quiet) emit found(finding);
    }
    if (worker_) return save(std::move(entry), context, std::move(done));
    if (done) QTimer::singleShot(0, context, [done = std::move(done)] { done(true); });
}

void Recorder::raise(const Finding& finding) {
    record({.findings = {finding}});
}

void Recorder::save(std::optional<Entry> entry, QObject* context, std::function<void(bool)> done) {
    const bool history = entry && !entry->update.history.empty();
    const auto job = [backlog = backlog_.get(), entry = std::make_shared<std::optional<Entry>>(std::move(entry))] {
        if (*entry) backlog->add(std::move(**entry));
        return backlog->flush();
    };
    worker_->run(this, job,
                 [this, history, context = QPointer(context), done = std::move(done)](const Result<qint64>& lost) {
                     if (retry_.isActive() == lost.has_value() && !closed_) {
                         lost ? retry_.stop() : retry_.start(kRetryMs);
                         if (!lost) raise(makeFinding("session.write-failed", {lost.error()}));
                         emit storageChanged(!lost);
                     }
                     if (lost.value_or(0) > 0) raise(makeFinding("session.data-lost", {QString::number(*lost)}));
                     if (lost) emit saved();
                     if (lost && history) emit historySaved();
                     if (context && done) done(lost.has_value());
                 });
}

Result<> Recorder::close() {
    if (std::exchange(closed_, true) || !worker_) return {};
    retry_.stop();
    worker_->finish();
    const auto flushed = std::exchange(backlog_, nullptr)->flush();
    if (!flushed) return failure(Tr::tr("The end of the session could not be saved: %1.").arg(flushed.error()));
    return {};
}

}  // namespace fsuscope
