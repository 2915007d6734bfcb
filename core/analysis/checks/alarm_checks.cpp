#include "core/analysis/bounds.h"
#include "core/analysis/checks/catalogue.h"
#include "core/base/findings/hand_back.h"
#include "core/base/text.h"

#include <algorithm>
#include <limits>
#include <map>

namespace fsuscope::commission {
namespace {

using enum Verdict;

constexpr qint64 kPromptSeconds = 30;
constexpr qint64 kPromptMs = kPromptSeconds * 1000;
constexpr qint64 kFlapSeconds = 300;
constexpr size_t kFlapCount = 5;
constexpr int kCritical = 1;

QString labelOf(const Evidence& e, const Alarm& alarm) {
    return e.site.deviceName(alarm.key.device) + " · " + e.site.textOf(alarm);
}

QString timedLabel(const Evidence& e, const Alarm& alarm) {
    return labelOf(e, alarm) + "  " + alarm.shownTime().toString();
}

bool live(const std::optional<Alarm>& alarm) {
    return alarm && alarm->source == AlarmSource::Reported;
}

/// For a check with no alarm that it can judge. In `some`, %1 is the number of alarms in the session.
Judgement noneToJudge(const Evidence& e, const QString& some) {
    const size_t alarms = e.site.episodes().size();
    return skipped(alarms == 0 ? Tr::tr("No alarm came while we listened. A walk test raises some.")
                               : some.arg(alarms));
}

/// The keys of the alarms that stand, by device.
using Standing = QMultiHash<QString, PointKey>;

bool hasAlarm(const Evidence& e, const Standing& standing, const PointKey& measured) {
    return std::ranges::any_of(standing.values(measured.device), [&](const PointKey& alarm) {
        return alarm.signal.isEmpty() || e.site.concerns(alarm, measured);
    });
}

/// Any alarm on that side of the value will do, since a graver one may take a lesser one's place.
bool isRaised(const Evidence& e, const Standing& standing, const PointKey& measured, const Bound& bound) {
    return std::ranges::any_of(standing.values(measured.device), [&](const PointKey& alarm) {
        const SignalEntry* entry = e.site.entry(alarm);
        return e.site.concerns(alarm, measured) &&
               (!entry || entry->watches.isEmpty() || entry->raisedAbove == bound.upper);
    });
}

/// Gives whether any of them is certain.
bool addUnraised(const Evidence& e, const Standing& standing, Faults& faults) {
    const std::optional<Lack> lack = need::alarmState(e);
    bool certain = false;
    for (const auto& [bound, point] : breachesOf(e.site)) {
        if (isRaised(e, standing, point->key, bound) || point->latest->quality == Quality::Alarm) continue;
        // The device's own alarm, which names no point, may be about this.
        const bool maybe = std::ranges::any_of(standing.values(point->key.device),
                                               [](const PointKey& alarm) { return alarm.signal.isEmpty(); });
        const Point* alarm = e.site.pointLike(bound.key);
        const bool readClear = !lack || (alarm && alarm->alarmPoint && validValue(*alarm) == 0);
        if (!readClear && lack->unread) continue;
        certain = certain || (readClear && !maybe && !e.justCrossed.contains(point->key));
        faults.add(Tr::tr("%1 reads %2, beyond %3 (%4), and no alarm stands")
                       .arg(pointLabel(e.site, point->key), amountText(e.site, point->key, *point->latest->value),
                            bound.name, formatNumber(bound.value)),
                   point->latest->message);
    }
    return certain;
}

Judgement standing(const Evidence& e) {
    Standing keys;
    Faults faults;
    qsizetype critical = 0;
    const auto add = [&](const PointKey& key, const QString& line, int level, qint64 message) {
        keys.insert(key.device, alarmKey(key));
        faults.add(level == 0 ? line : line + "  " + levelLabel(level), message);
        if (level != kCritical) return;
        if (critical == 0) faults.message = message;
        faults.lines.move(faults.lines.size() - 1, critical++);
    };
    for (const Episode& episode : e.site.episodes()) {
        if (!episode.active()) continue;
        const Alarm& alarm = episode.event();
        const int level = e.site.levelOf(alarm);
        add(alarm.key, timedLabel(e, alarm), level != 0 ? level : e.alarmLevels.value(alarmKey(alarm.key)),
            alarm.message);
    }
    // A measured point may show its alarm in its own state, and in nothing else.
    for (const Point& point : e.site.points()) {
        if (isCurrent(point) && (point.type == PointType::AI || (point.alarmPoint && validValue(point) == 0)) &&
            point.latest->quality == Quality::Alarm && !hasAlarm(e, keys, point.key))
            add(point.key, pointLabel(e.site, point.key), e.alarmLevels.value(alarmKey(point.key)),
                point.latest->message);
    }
    Faults unraised;
    const bool certain = addUnraised(e, keys, unraised);
    QStringList sentences;
    if (!faults.lines.isEmpty()) sentences << Tr::tr("Alarms that still stand: %1.").arg(faults.lines.size());
    if (critical > 0) sentences << Tr::tr("Critical ones: %1.").arg(critical);
    if (!unraised.lines.isEmpty())
        sentences << Tr::tr("Readings beyond their threshold with no alarm: %1.").arg(unraised.lines.size());
    if (sentences.isEmpty()) return {Pass, Tr::tr("No alarm stands."), e.lastMessage};
    return {critical > 0 || certain ? Fail : Warn, joinSentences(sentences),
            faults.message != 0 ? faults.message : unraised.message, faults.lines + unraised.lines};
}

Judgement flapping(const Evidence& e) {
    // Only their texts tell a device's own alarms apart.
    std::map<std::pair<PointKey, QString>, std::vector<const Alarm*>> begun;
    for (const Episode& episode : e.site.episodes()) {
        if (const auto& alarm = episode.begin)
            begun[{alarmKey(alarm->key), alarm->key.signal.isEmpty() ? alarm->text : QString()}].push_back(&*alarm);
    }
    // A unit's queue may bring a week's alarms in one second, so it goes by their own times.
    const auto secondOf = [](const Alarm* alarm) { return alarm->shownTime().seconds; };
    Faults faults;
    for (auto& [key, alarms] : begun) {
        std::ranges::stable_sort(alarms, {}, secondOf);
        for (size_t last = kFlapCount - 1; last < alarms.size(); ++last) {
            if (secondOf(alarms[last]) - secondOf(alarms[last + 1 - kFlapCount]) > kFlapSeconds) continue;
            faults.add(labelOf(e, *alarms[last]) + QString(" (× %1)").arg(alarms.size()), alarms[last]->message);
            break;
        }
    }
    return faults.judge(Warn, Tr::tr("Alarms that began five times in five minutes: %1."),
                        Tr::tr("No alarm began five times in five minutes."), e.lastMessage);
}

/// Nothing where its time stamp does not tell.
std::optional<qint64> delayOf(const Evidence& e, const StampAge& stamps, const Alarm& report) {
    const UnitInfo& unit = e.site.unit();
    if (!e.timed || !report.time) return std::nullopt;
    // A time in the future shows a fast clock, which would hide any delay.
    if (unit.instantOf(*report.time) > report.at + kPromptMs) return std::nullopt;
    return stamps.seconds(report.time, report.at);
}

Judgement prompt(const Evidence& e) {
    const Instant since = e.site.unit().reportingSince;
    Faults faults;
    std::optional<std::pair<qint64, qint64>> slowest;
    const StampAge stamps(e.site);
    for (const Episode& episode : e.site.episodes()) {
        for (const auto* event : {&episode.begin, &episode.end}) {
            if (!live(*event) || (event == &episode.end && episode.timedByUs())) continue;
            const auto delay = delayOf(e, stamps, **event);
            // What happened before the unit found us had to wait.
            if (!delay || (*event)->at - *delay * 1000 < since - 1000) continue;
            // So did what happened while its SC was away.
            if (*delay > kPromptSeconds && e.sc.heldUp({(*event)->at - *delay * 1000, (*event)->at - 1})) continue;
            slowest = std::max(slowest, std::optional(std::pair(*delay, (*event)->message)));
            if (*delay > kPromptSeconds)
                faults.add(timedLabel(e, **event) + ": " + formatDuration(*delay), (*event)->message);
        }
    }
    if (!slowest) return noneToJudge(e, Tr::tr("Alarms seen: %1. None has a report that can be timed."));
    return faults.judge(Fail, Tr::tr("Reports that came more than 30 s late: %1."),
                        Tr::tr("The slowest report took %1.").arg(formatDuration(slowest->first)), slowest->second);
}

Judgement paired(const Evidence& e) {
    const Instant since = e.site.unit().reportingSince;
    Faults faults;
    qint64 judged = 0;
    QSet<PointKey> ended;
    for (const Episode& episode : e.site.episodes()) {
        if (!live(episode.end)) continue;
        const Alarm& end = *episode.end;
        // We should have seen it begin if we were its SC at a time when it did not stand.
        const Point* point = e.site.pointLike(end.key);
        const bool polledClear = point && point->latest && !e.site.coverage().empty() &&
                                 std::max(since, e.site.coverage().front().from) + kPromptMs < end.at;
        const bool due = episode.begin ? !episode.begin->alreadyStanding && episode.begin->at > since
                                       : polledClear || ended.contains(alarmKey(end.key));
        ended.insert(alarmKey(end.key));
        if (due || live(episode.begin)) judged = end.message;
        // In a relayed session, the SC's own check answers for what it did not accept.
        const bool scsFault = end.sc.failed() && e.site.unit().relayingSince != 0;
        if (episode.ending() != Ending::Clean && !scsFault) {
            faults.add(Tr::tr("%1: %2").arg(timedLabel(e, end), endingLabel(episode.ending())), end.message);
        } else if (due && !live(episode.begin)) {
            faults.add(Tr::tr("%1: its beginning was never reported").arg(timedLabel(e, end)), end.message);
        }
    }
    if (judged == 0 && faults.lines.isEmpty())
        return noneToJudge(e, Tr::tr("Alarms seen: %1. None both began and ended while we listened."));
    return faults.judge(Fail, Tr::tr("Ends that do not close their alarm at the SC: %1."),
                        Tr::tr("Every end followed its beginning."), judged);
}

/// A unit keeps its reports for as long as its SC does not take them.
bool stillQueued(const Evidence& e, const Alarm& seen) {
    return e.sc.heldUp({seen.at, seen.at + kPromptMs}) && e.sc.heldUp({e.span.to - kPromptMs, e.span.to});
}

/// The reported alarms, by when they happened. A report that waited in the unit's queue comes after its point has shown
/// the alarm, and maybe its end too, so the two stand as separate episodes.
class LateReports {
public:
    explicit LateReports(const Evidence& e) {
        const StampAge stamps(e.site);
        const auto happened = [&](const Alarm& report) {
            return report.at - delayOf(e, stamps, report).value_or(0) * 1000;
        };
        for (const Episode& episode : e.site.episodes()) {
            if (!live(episode.begin)) continue;
            byKey_[alarmKey(episode.begin->key)][happened(*episode.begin)] = {
                episode.begin->at, episode.end ? happened(*episode.end) : e.span.to};
        }
    }

    /// Whether a report that came later tells of what the point showed.
    bool cover(const Alarm& seen) const {
        constexpr qint64 kRoundingMs = 2000;
        const auto reports = byKey_.constFind(alarmKey(seen.key));
        if (reports == byKey_.constEnd()) return false;
        const auto next = reports->upper_bound(seen.at + kRoundingMs);
        if (next == reports->begin()) return false;
        const Report& report = std::prev(next)->second;
        return report.came > seen.at && report.ended + kPromptMs > seen.at;
    }

private:
    struct Report {
        Instant came = 0;
        Instant ended = 0;
    };

    QHash<PointKey, std::map<Instant, Report>> byKey_;
};

/// After this message, the unit was being handed back and reported no more to us. Its alarms were then the real SC's.
qint64 lastMessageDue(const Evidence& e) {
    const Finding* handBack = findFinding(e.findings, finding::kRequestHandBack);
    if (!handBack) return std::numeric_limits<qint64>::max();
    qint64 last = handBack->message;
    for (const Episode& episode : e.site.episodes()) {
        for (const auto* event : {&episode.begin, &episode.end}) {
            if (live(*event)) last = std::max(last, (*event)->message);
        }
    }
    return last;
}

Judgement reported(const Evidence& e) {
    const qint64 lastDue = lastMessageDue(e);
    const LateReports late(e);
    const Instant since = e.site.unit().reportingSince;
    Faults faults;
    qint64 seen = 0;
    for (const Episode& episode : e.site.episodes()) {
        if (live(episode.begin)) seen = episode.begin->message;
        const bool endOverdue =
            episode.end && episode.end->at + kPromptMs < e.span.to && episode.end->message <= lastDue;
        if (live(episode.begin) && endOverdue && !live(episode.end) && !stillQueued(e, *episode.end))
            faults.add(Tr::tr("%1: its end was never reported").arg(timedLabel(e, *episode.begin)),
                       episode.end->message);
        if (!episode.begin || live(episode.begin) || episode.begin->alreadyStanding) continue;
        if (episode.begin->message > lastDue || late.cover(*episode.begin)) continue;
        const bool overdue = episode.begin->at + kPromptMs < e.span.to && !stillQueued(e, *episode.begin);
        if (episode.begin->at > since && (live(episode.end) || overdue))
            faults.add(timedLabel(e, *episode.begin), episode.begin->message);
    }
    if (seen == 0 && faults.lines.isEmpty())
        return noneToJudge(e, Tr::tr("Alarms seen: %1. None was due to be reported while we listened."));
    return faults.judge(Fail, Tr::tr("Alarms that the unit had and never reported: %1."),
                        Tr::tr("Every alarm that we saw was reported."), seen);
}

constexpr char kLostAdvice[] =
    QT_TRANSLATE_NOOP("Tr", "Check the alarm's level and masking in the unit, and its link to the SC.");

constexpr CheckKind kAlarmChecks[] = {
    {"alarms-standing", Needs(need::alarmState), standing, QT_TRANSLATE_NOOP("Tr", "No alarms standing"),
     QT_TRANSLATE_NOOP("Tr", "A site is handed over with no alarm, and no reading that should raise one."),
     QT_TRANSLATE_NOOP("Tr", "Clear the cause, or correct the threshold or the contact's polarity.")},
    {"alarms-flapping", Needs(need::watching, need::alarmEvents), flapping,
     QT_TRANSLATE_NOOP("Tr", "Alarms do not flap"),
     QT_TRANSLATE_NOOP("Tr", "An alarm that comes and goes floods the centre."),
     QT_TRANSLATE_NOOP("Tr", "Tighten the contact, or give the threshold a delay or a dead band.")},
    {"alarms-prompt", Needs(need::reports), prompt, QT_TRANSLATE_NOOP("Tr", "Alarms come promptly"),
     QT_TRANSLATE_NOOP("Tr", "The centre should know within 30 s."),
     QT_TRANSLATE_NOOP("Tr", "Check the link, and the alarm's delay in the unit.")},
    {"alarms-paired", Needs(need::reports), paired, QT_TRANSLATE_NOOP("Tr", "Alarms begin before they end"),
     QT_TRANSLATE_NOOP("Tr", "The SC ends an alarm by the beginning that it holds."), kLostAdvice,
     "4.5 §5.5.2; 4.0 §5.6.2"},
    {"alarms-reported", Needs(need::reports, need::alarmState), reported,
     QT_TRANSLATE_NOOP("Tr", "Alarms are reported"),
     QT_TRANSLATE_NOOP("Tr", "The SC learns of an alarm from the unit's report."), kLostAdvice,
     "4.5 §5.5.2; 4.0 §5.6.2"},
};

}  // namespace

std::span<const CheckKind> alarmChecks() {
    return kAlarmChecks;
}

}  // namespace fsuscope::commission
