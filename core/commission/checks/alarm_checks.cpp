#include "core/commission/checks/catalogue.h"

#include <algorithm>

namespace fsuscope::commission {
namespace {

using enum Verdict;

constexpr qint64 kPromptSeconds = 30;
constexpr qint64 kPromptMs = kPromptSeconds * 1000;
constexpr qint64 kFlapMs = 300'000;
constexpr size_t kFlapCount = 5;

QString labelOf(const Evidence& e, const Alarm& alarm) {
    return e.site.deviceName(alarm.key.device) + " · " + e.site.textOf(alarm);
}

QString timedLabel(const Evidence& e, const Alarm& alarm) {
    return labelOf(e, alarm) + "  " + alarm.shownTime().toString();
}

bool live(const std::optional<Alarm>& alarm) {
    return alarm && alarm->source == AlarmSource::Reported;
}

Judgement notItsSc() {
    return skipped(Tr::tr("Reports come only while we are the unit's SC."));
}

Judgement noAlarms() {
    return skipped(Tr::tr("No alarm came while we listened. A walk test raises some."));
}

bool seesAlarms(const Evidence& e) {
    if (e.messages == 0) return false;
    return !e.site.episodes().empty() || lastReplyTo(e, binterface::Operation::ReadAlarms) != 0 ||
           std::ranges::any_of(e.site.points(), [](const Point& point) {
               return point.latest && (point.alarmPoint || point.type == PointType::DI);
           });
}

Judgement standing(const Evidence& e) {
    if (!seesAlarms(e)) return skipped(Tr::tr("No alarm state was read."));
    Faults faults;
    for (const Episode& episode : e.site.episodes()) {
        if (episode.active()) faults.add(timedLabel(e, episode.event()), episode.event().message);
    }
    return faults.judge(Warn, Tr::tr("Alarms that still stand: %1."), Tr::tr("No alarm stands."), e.lastMessage);
}

Judgement flapping(const Evidence& e) {
    std::map<PointKey, std::vector<const Alarm*>> begun;
    for (const Episode& episode : e.site.episodes()) {
        if (episode.begin) begun[alarmKey(episode.begin->key)].push_back(&*episode.begin);
    }
    Faults faults;
    for (auto& [key, alarms] : begun) {
        std::ranges::sort(alarms, {}, &Alarm::at);
        for (size_t last = kFlapCount - 1; last < alarms.size(); ++last) {
            if (alarms[last]->at - alarms[last + 1 - kFlapCount]->at > kFlapMs) continue;
            faults.add(labelOf(e, *alarms[last]) + QString(" (× %1)").arg(alarms.size()), alarms[last]->message);
            break;
        }
    }
    if (faults.lines.isEmpty() && !seesAlarms(e)) return skipped(Tr::tr("No alarm state was read."));
    if (faults.lines.isEmpty() && e.span.to - e.span.from < kFlapMs)
        return skipped(Tr::tr("This needs %1 of watching.").arg(formatDuration(kFlapMs / 1000)));
    return faults.judge(Warn, Tr::tr("Alarms that began five times in five minutes: %1."),
                        Tr::tr("No alarm began five times in five minutes."), e.lastMessage);
}

Judgement prompt(const Evidence& e) {
    const Instant since = e.site.unit().reportingSince;
    if (since == 0) return notItsSc();
    Faults faults;
    std::optional<std::pair<qint64, qint64>> slowest;
    const StampAge stamps(e.site);
    for (const Episode& episode : e.site.episodes()) {
        for (const auto* event : {&episode.begin, &episode.end}) {
            const auto delay = live(*event) && e.timed ? stamps.seconds((*event)->time, (*event)->at) : std::nullopt;
            // What happened before the unit found us had to wait.
            if (!delay || (*event)->at - *delay * 1000 < since - 1000) continue;
            slowest = std::max(slowest, std::optional(std::pair(*delay, (*event)->message)));
            if (*delay > kPromptSeconds)
                faults.add(timedLabel(e, **event) + ": " + formatDuration(*delay), (*event)->message);
        }
    }
    if (!slowest) return noAlarms();
    return faults.judge(Fail, Tr::tr("Reports that came more than 30 s late: %1."),
                        Tr::tr("The slowest report took %1.").arg(formatDuration(slowest->first)), slowest->second);
}

Judgement paired(const Evidence& e) {
    const Instant since = e.site.unit().reportingSince;
    if (since == 0) return notItsSc();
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
        if (due && !live(episode.begin)) faults.add(timedLabel(e, end), end.message);
    }
    if (judged == 0) return noAlarms();
    return faults.judge(Fail, Tr::tr("Ends whose beginning was never reported: %1."),
                        Tr::tr("Every end followed its beginning."), judged);
}

Judgement reported(const Evidence& e) {
    const Instant since = e.site.unit().reportingSince;
    if (since == 0) return notItsSc();
    Faults faults;
    qint64 seen = 0;
    for (const Episode& episode : e.site.episodes()) {
        if (live(episode.begin)) seen = episode.begin->message;
        if (!episode.begin || live(episode.begin) || episode.begin->alreadyStanding) continue;
        if (episode.begin->at > since && (live(episode.end) || episode.begin->at + kPromptMs < e.span.to))
            faults.add(timedLabel(e, *episode.begin), episode.begin->message);
    }
    if (seen == 0 && faults.lines.isEmpty()) return noAlarms();
    return faults.judge(Fail, Tr::tr("Alarms that the unit had and never reported: %1."),
                        Tr::tr("Every alarm that we saw was reported."), seen);
}

constexpr char kLostAdvice[] =
    QT_TRANSLATE_NOOP("Tr", "Check the alarm's level and masking in the unit, and its link to the SC.");

constexpr CheckKind kChecks[] = {
    {"alarms-standing", standing, QT_TRANSLATE_NOOP("Tr", "No alarms standing"),
     QT_TRANSLATE_NOOP("Tr", "A site is handed over without alarms."),
     QT_TRANSLATE_NOOP("Tr", "Clear the cause, or correct the threshold or the contact's polarity.")},
    {"alarms-flapping", flapping, QT_TRANSLATE_NOOP("Tr", "Alarms do not flap"),
     QT_TRANSLATE_NOOP("Tr", "An alarm that comes and goes floods the centre."),
     QT_TRANSLATE_NOOP("Tr", "Tighten the contact, or give the threshold a delay or a dead band.")},
    {"alarms-prompt", prompt, QT_TRANSLATE_NOOP("Tr", "Alarms come promptly"),
     QT_TRANSLATE_NOOP("Tr", "The centre should know within 30 s."),
     QT_TRANSLATE_NOOP("Tr", "Check the link, and the alarm's delay in the unit.")},
    {"alarms-paired", paired, QT_TRANSLATE_NOOP("Tr", "Alarms begin before they end"),
     QT_TRANSLATE_NOOP("Tr", "4.5 §5.5.2"), kLostAdvice},
    {"alarms-reported", reported, QT_TRANSLATE_NOOP("Tr", "Alarms are reported"), QT_TRANSLATE_NOOP("Tr", "4.5 §5.5.2"),
     kLostAdvice},
};

}  // namespace

std::span<const CheckKind> alarmChecks() {
    return kChecks;
}

}  // namespace fsuscope::commission
