#include "core/store/recorder.h"

#include <algorithm>

#include "core/base/findings/sessions.h"
#include "core/base/tr.h"
#include "core/store/session_writer.h"

namespace fsuscope {
namespace {

constexpr int kRetryMs = 2000;
constexpr qint64 kBacklogBytes = 32 * 1024 * 1024;
constexpr qint64 kBehindBytes = 2 * 1024 * 1024;

qint64 weightOf(const Entry& entry) {
    return 1024 + (entry.message ? entry.message->wire.size() : 0);
}

}  // namespace

class Recorder::Backlog {
public:
    explicit Backlog(std::unique_ptr<SessionWriter> writer) : writer_(std::move(writer)) {}

    void add(Entry entry) {
        const qint64 size = weightOf(entry);
        if (failing_ && bytes_ + size > kBacklogBytes) {
            lost_ += entry.message ? 1 : 0;
            entry.message.reset();
            entry.findings.clear();
            entry.update.samples.clear();
            entry.update.health.clear();
            entry.update.coverage.clear();
            if (entry.update.empty() && entry.attachments.empty() && !entry.names && entry.notes.empty()) return;
        }
        bytes_ += size;
        entries_.push_back(std::move(entry));
    }

    /// On success, how many messages were given up since the last.
    Result<qint64> flush() {
        const Result<> written = writer_->write(entries_);
        failing_ = !written;
        if (failing_) return failure(written.error());
        entries_.clear();
        bytes_ = 0;
        return std::exchange(lost_, 0);
    }

private:
    std::unique_ptr<SessionWriter> writer_;
    std::vector<Entry> entries_;
    qint64 bytes_ = 0;
    qint64 lost_ = 0;
    bool failing_ = false;
};

Result<std::unique_ptr<Recorder>> Recorder::open(const QString& path, Clock clock, const ZoneChoice& zone) {
    Result<std::unique_ptr<SessionWriter>> writer = path.isEmpty() ? nullptr : SessionWriter::open(path, zone);
    if (!writer) return failure(writer.error());
    const Zone settled = *writer ? (*writer)->zone() : zone.given.value_or(zone.otherwise);
    return std::unique_ptr<Recorder>(new Recorder(std::move(*writer), std::move(clock), settled));
}

Recorder::Recorder(std::unique_ptr<SessionWriter> writer, Clock clock, const Zone& zone)
    : clock_(std::move(clock)), earlierUnit_{.keptZone = zone} {
    if (!writer) return;
    lastMessageId_ = writer->lastMessageId();
    earlierUnit_ = writer->earlier().unit.value_or(earlierUnit_);
    for (const Alarm& alarm : writer->earlier().alarms) alarms_.add(alarm);
    hasSnapshot_ = writer->earlier().snapshot.has_value();
    for (const Change& change : writer->earlier().changes) {
        lastChangeId_ = change.id;
        lastPlan_ = change.plan;
    }
    backlog_ = std::make_unique<Backlog>(std::move(writer));
    worker_ = std::make_unique<Worker>("store");
    connect(&retry_, &QTimer::timeout, this, [this] {
        if (!saving_) save();
    });
}

Recorder::~Recorder() {
    if (worker_ && !closed_) save();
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
    if (!worker_) {
        if (done) QTimer::singleShot(0, context, [done = std::move(done)] { done(true); });
        return;
    }
    const qint64 before = std::exchange(waiting_.bytes, waiting_.bytes + weightOf(entry));
    waiting_.history = waiting_.history || !entry.update.history.empty();
    waiting_.entries.push_back(std::move(entry));
    if (done) waiting_.callers.emplace_back(context, std::move(done));
    if (before <= kBehindBytes && waiting_.bytes > kBehindBytes) emit behindChanged(true);
    if (!saving_) save();
}

void Recorder::raise(const Finding& finding) {
    record({.findings = {finding}});
}

void Recorder::save() {
    saving_ = true;
    Batch batch = std::exchange(waiting_, {});
    const bool wasBehind = batch.bytes > kBehindBytes;
    auto job = [backlog = backlog_.get(), entries = std::exchange(batch.entries, {})]() mutable {
        for (Entry& entry : entries) backlog->add(std::move(entry));
        return backlog->flush();
    };
    worker_->run(this, std::move(job),
                 [this, batch = std::move(batch)](const Result<qint64>& lost) { report(lost, batch); });
    if (wasBehind && !closed_) emit behindChanged(false);
}

void Recorder::report(const Result<qint64>& lost, const Batch& batch) {
    if (retry_.isActive() == lost.has_value() && !closed_) {
        lost ? retry_.stop() : retry_.start(kRetryMs);
        if (!lost) raise(makeFinding(finding::kSessionWriteFailed, {lost.error()}));
        emit storageChanged(!lost);
    }
    if (lost.value_or(0) > 0) raise(makeFinding(finding::kSessionDataLost, {QString::number(*lost)}));
    saving_ = false;
    if (!waiting_.entries.empty()) save();
    if (lost) emit saved();
    if (lost && batch.history) emit historySaved();
    const QPointer alive(this);
    for (const auto& [context, done] : batch.callers) {
        if (alive && context) done(lost.has_value());
    }
}

Result<> Recorder::close() {
    if (std::exchange(closed_, true) || !worker_) return {};
    retry_.stop();
    save();
    worker_->finish();
    const auto flushed = std::exchange(backlog_, nullptr)->flush();
    if (!flushed) return failure(Tr::tr("The end of the session could not be saved: %1.").arg(flushed.error()));
    return {};
}

}  // namespace fsuscope
