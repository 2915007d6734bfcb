#include "core/roles/replay/replay.h"

#include "core/conversation/b_messages.h"

namespace fsuscope {
namespace {

constexpr double kLongestPauseMs = 2000;

QString placeInSession(const Alarm& alarm) {
    return QString("%1 %2 ").arg(alarm.message).arg(static_cast<int>(alarm.flag)) + alarm.key.toString() + ' ' +
           alarm.serial;
}

}  // namespace

Result<std::unique_ptr<Replay>> Replay::open(const QString& path, Recorder& into, const QString& unitId) {
    return SessionReader::openUnit(path, unitId).and_then([&](const std::shared_ptr<SessionReader>& session) {
        return session->site().and_then([&](const SiteUpdate& site) {
            return session->unitMessageIds().map([&](std::vector<qint64> ids) {
                return std::unique_ptr<Replay>(new Replay(session, std::move(ids), site, into));
            });
        });
    });
}

Replay::Replay(std::shared_ptr<SessionReader> session, std::vector<qint64> ids, const SiteUpdate& site, Recorder& into)
    : session_(std::move(session)),
      ids_(std::move(ids)),
      tracker_(site.unit.value_or(UnitInfo()), UnitTracker::kShortestGapMs),
      recorder_(into),
      status_{.count = std::ssize(ids_)} {
    for (const Alarm& alarm : site.alarms) {
        if (alarm.sc.receipt != Receipt::None) answers_[placeInSession(alarm)] = alarm.sc;
    }
    next_.setSingleShot(true);
    connect(&next_, &QTimer::timeout, this, &Replay::advance);
    recorder_.record({.update = {.unit = site.unit.value_or(UnitInfo())}, .reading = session_->frameOptions()});
}

void Replay::play(double speed) {
    speed_ = speed;
    if (!std::exchange(status_.playing, true)) advance();
}

void Replay::pause() {
    next_.stop();
    status_.playing = false;
    emit changed(status_);
}

void Replay::step() {
    next_.stop();
    status_.playing = false;
    advance();
}

Entry Replay::entryOf(StoredMessage stored) {
    stored.summary.assembly = 0;
    const MessageSummary summary = stored.summary;
    Entry entry{.at = summary.at, .message = std::move(stored), .quiet = true};
    if (summary.unregistered || summary.isSkipped() || isOfDelivery(summary)) return entry;
    if (summary.isFrame()) {
        const frames::Decoded decoded = decodeStored(*entry.message, session_->frameOptions());
        if (decoded.intact) entry.update.samples = decoded.samples;
        for (Sample& sample : entry.update.samples)
            std::tie(sample.reading.at, sample.reading.message) = std::pair(summary.at, summary.id);
        entry.update.alarms = decoded.alarms;
        for (Alarm& alarm : entry.update.alarms) std::tie(alarm.at, alarm.message) = std::pair(summary.at, summary.id);
        if (!entry.update.samples.empty()) tracker_.cover(entry.update, summary.at);
        return entry;
    }
    entry = conversation_.replayed(std::move(*entry.message));
    for (Alarm& alarm : entry.update.alarms) alarm.sc = answers_.value(placeInSession(alarm));
    entry.quiet = true;
    return entry;
}

void Replay::advance() {
    if (status_.ended()) return pause();
    auto stored = session_->message(ids_[static_cast<size_t>(status_.position)]);
    if (!stored) {
        status_.problem = stored.error();
        return pause();
    }
    ++status_.position;
    status_.at = stored->summary.at;
    emit played(stored->summary);
    recorder_.record(entryOf(std::move(*stored)));
    status_.playing = status_.playing && !status_.ended();
    if (status_.playing) {
        const auto coming = session_->summaries({ids_[static_cast<size_t>(status_.position)]});
        const qint64 gap = coming && !coming->empty() ? coming->front().at - status_.at : 0;
        next_.start(qRound(std::clamp(static_cast<double>(gap) / speed_, 0.0, kLongestPauseMs)));
    }
    emit changed(status_);
}

}  // namespace fsuscope
