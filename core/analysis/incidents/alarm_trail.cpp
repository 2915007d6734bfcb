#include "core/analysis/incidents/alarm_trail.h"

#include "core/base/findings/b_interface.h"
#include "core/base/findings/http.h"
#include "core/conversation/b_messages.h"

namespace fsuscope::incidents {
namespace {

// A unit may answer polls from a cache, and may delay an END, so a point may lead or lag by this much.
constexpr qint64 kPointLagMs = 60'000;

QString timedIdentity(const Alarm& alarm) {
    return QStringList{alarmKey(alarm.key).toString(), normalSerial(alarm.serial),
                       alarm.flag == AlarmFlag::Begin ? "b" : "e", alarm.key.signal.isEmpty() ? alarm.text : QString(),
                       alarm.time ? alarm.time->toString() : QString()}
        .join('\n');
}

/// Some firmware stamps each retry with a new time.
QString withoutTime(const QString& identity) {
    return identity.left(identity.lastIndexOf('\n'));
}

void takeAnswer(AlarmReport& report, const Observation& reply) {
    const Findings& findings = reply.message().findings;
    const Finding* status = findFinding(findings, finding::kHttpStatus);
    const auto verdict = reply.spec ? reply.content().verdict : std::nullopt;
    report.reply = reply.summary.id;
    if (status || (verdict && !verdict->healthy())) {
        report.answer = ScAnswer::Refused;
        report.result = status ? "HTTP " + status->arguments.value(0) : "Result " + reply.summary.result;
    } else if (reply.spec && reply.isReply && !findFinding(findings, finding::kMessageWrongReply)) {
        report.answer = ScAnswer::Accepted;
    }
}

/// Finds the life that a report belongs to. A unit that restarts uses its serials again.
class LifeIndex {
public:
    explicit LifeIndex(std::vector<AlarmLife>& lives) {
        for (AlarmLife& life : lives) {
            const Alarm& opening = openingOf(life.episode);
            add(life.episode.begin, {{opening.at, opening.message}, &life.begins});
            add(life.episode.end, {{opening.at, opening.message}, &life.ends});
        }
        for (std::vector<Place>& alike : places_) std::ranges::stable_sort(alike, {}, &Place::since);
    }

    std::vector<AlarmReport>* reportsOf(const QString& event, const AlarmReport& report) const {
        auto alike = places_.constFind(event);
        if (alike == places_.constEnd()) alike = places_.constFind(withoutTime(event));
        if (alike == places_.constEnd()) return nullptr;
        const auto later = std::ranges::upper_bound(*alike, std::pair(report.at, report.message), {}, &Place::since);
        return (later == alike->begin() ? later : std::prev(later))->reports;
    }

private:
    struct Place {
        std::pair<Instant, qint64> since;
        std::vector<AlarmReport>* reports;
    };

    void add(const std::optional<Alarm>& event, const Place& place) {
        if (!Episode::reported(event)) return;
        const QString identity = timedIdentity(*event);
        places_[identity].push_back(place);
        places_[withoutTime(identity)].push_back(place);
    }

    QHash<QString, std::vector<Place>> places_;
};

}  // namespace

bool AlarmTrail::isReport(const Observation& message) {
    using binterface::Operation;
    const bool fromStranger = message.summary.unregistered && message.summary.place == 0;
    return (message.is(Operation::ReportAlarms) || message.is(Operation::ReportPastAlarms)) && !message.isReply &&
           !fromStranger && !isOfDelivery(message.summary);
}

void AlarmTrail::see(const Observation& message) {
    const MessageSummary& summary = message.summary;
    if (const auto asked = sent_.find(summary.request); asked != sent_.end())
        return takeAnswer(asked->second.report, message);
    if (!isReport(message) || message.content().alarms.empty()) return;
    Sent& sent = sent_[summary.id];
    // A relay misses no answer.
    sent.report = {.at = summary.at,
                   .message = summary.id,
                   .answer = summary.relayed ? ScAnswer::Unanswered : ScAnswer::Unseen,
                   .toUs = summary.place == 0 && !summary.relayed};
    for (const Alarm& alarm : message.content().alarms) {
        sent.events << timedIdentity(alarm);
        reported_ << alarmKey(alarm.key);
    }
}

bool AlarmTrail::watches(const Sample& sample) const {
    return (sample.alarmPoint || sample.type == PointType::DI) && reported_.contains(alarmKey(sample.key));
}

void AlarmTrail::see(const Sample& sample) {
    const Reading& reading = sample.reading;
    if (!watches(sample) || reading.historic || !reading.value || reading.quality == Quality::Invalid) return;
    Watched& point = points_[sample.key];
    point.alarmPoint = sample.alarmPoint;
    point.looks.push_back(
        {{reading.at, reading.message}, sample.alarmPoint ? *reading.value != 0 : reading.quality == Quality::Alarm});
}

void AlarmTrail::addReports(std::vector<AlarmLife>& lives, std::span<const Failure> failures) const {
    QHash<qint64, Fault> faults;
    for (const Failure& failure : failures) faults.insert(failure.request, failure.fault);
    const LifeIndex index(lives);
    for (const auto& [message, sent] : sent_) {
        AlarmReport report = sent.report;
        if (report.answer <= ScAnswer::Unanswered && faults.contains(message)) {
            report.answer = ScAnswer::Unanswered;
            report.fault = faults.value(message);
        }
        for (const QString& event : sent.events) {
            std::vector<AlarmReport>* reports = index.reportsOf(event, report);
            if (reports && (reports->empty() || reports->back().message != message)) reports->push_back(report);
        }
    }
}

void AlarmTrail::addReadings(AlarmLife& life, Instant nextBegins) const {
    if (life.begins.empty() && life.ends.empty()) return;
    const PointKey& key = life.episode.event().key;
    auto point = points_.constFind(key);
    // The two are one point, unless the unit has both.
    if (point == points_.constEnd()) point = points_.constFind(alarmKey(key));
    if (point == points_.constEnd() && alarmKey(key).number == u"000")
        point = points_.constFind({key.device, key.signal, "001"});
    if (point == points_.constEnd()) return;

    const AlarmReport& first = (life.begins.empty() ? life.ends : life.begins).front();
    const Instant ended = life.ends.empty() ? nextBegins : life.ends.front().at;
    const auto timeOf = [](const Look& each) { return each.mark.at; };
    for (auto look = std::ranges::lower_bound(point->looks, first.at, {}, timeOf);
         look != point->looks.end() && look->mark.at < nextBegins && life.cleared.count == 0; ++look) {
        const Instant at = look->mark.at;
        if (look->mark.message < first.message) continue;
        if (at < ended && look->standing) {
            life.shown.add(look->mark);
            life.denied = {};
        } else if (!look->standing && !point->alarmPoint && life.shown.count == 0) {
            // Any other contact shows an alarm only where the unit marks it, and not every unit does.
            continue;
        } else if (at < ended) {
            if (at - first.at > kPointLagMs && ended - at > kPointLagMs) life.denied.add(look->mark);
        } else if (!look->standing) {
            life.cleared.add(look->mark);
        } else if (at - ended > kPointLagMs && nextBegins - at > kPointLagMs) {
            life.lingering.add(look->mark);
        }
    }
}

std::vector<AlarmLife> AlarmTrail::lives(const AlarmBook& book, std::span<const Failure> failures) const {
    std::vector<AlarmLife> all;
    all.reserve(book.episodes().size());
    for (const Episode& episode : book.episodes()) all.push_back({episode});
    addReports(all, failures);
    // A reading belongs to the last alarm of its point that was reported before it.
    QHash<PointKey, Instant> nextBegins;
    QHash<PointKey, int> standing;
    for (const AlarmLife& life : all) {
        if (life.episode.active() && !life.begins.empty()) ++standing[alarmKey(life.episode.event().key)];
    }
    for (auto life = all.rbegin(); life != all.rend(); ++life) {
        const PointKey key = alarmKey(life->episode.event().key);
        addReadings(*life, nextBegins.value(key, std::numeric_limits<Instant>::max()));
        if (life->begins.empty()) continue;
        nextBegins[key] = life->begins.front().at;
        // An earlier alarm of another level may be what keeps the point in alarm.
        if (life->episode.active()) --standing[key];
        if (standing.value(key) > 0) life->lingering = {};
    }
    return all;
}

}  // namespace fsuscope::incidents
