#include "core/site/alarm_book.h"

#include <QSet>
#include <functional>

namespace fsuscope {
namespace {

// How far back an event looks for its other half. It bounds the work for a point that flaps all day.
constexpr size_t kLookBack = 256;

// Some firmware stamps each resend with a new time. Its tries are over well within this.
constexpr qint64 kResendWithinSeconds = 600;
// How long an alarm point reads zero before we take it that the unit's report of the end was lost.
constexpr qint64 kEndOverdueMs = 60'000;

bool sameSerial(const std::optional<Alarm>& known, const Alarm& alarm) {
    return Episode::reported(known) && normalSerial(known->serial) == normalSerial(alarm.serial);
}

template <typename Test>
std::optional<size_t> newest(const std::vector<Episode>& episodes, const std::vector<size_t>& candidates, Test test) {
    for (size_t back = 1; back <= std::min(candidates.size(), kLookBack); ++back) {
        const size_t index = candidates[candidates.size() - back];
        if (test(episodes[index])) return index;
    }
    return std::nullopt;
}

}  // namespace

QString normalSerial(const QString& serial) {
    qsizetype zeros = 0;
    while (zeros + 1 < serial.size() && serial[zeros] == '0') ++zeros;
    return serial.mid(zeros);
}

PointKey alarmKey(PointKey key) {
    if (key.number == u"001" || key.number.isEmpty()) key.number = QStringLiteral("000");
    return key;
}

std::optional<size_t> AlarmBook::add(const Alarm& alarm) {
    const PointKey key = alarmKey(alarm.key);
    std::vector<size_t>& candidates = byPoint_[key];
    const bool begins = alarm.flag == AlarmFlag::Begin;
    QString identity;
    std::optional<size_t> index;
    if (Episode::reported(alarm)) {
        // Serials start again after a reboot, so the time is part of what makes a resend.
        identity = QStringList{key.toString(), normalSerial(alarm.serial), begins ? "b" : "e",
                               alarm.time ? alarm.time->toString() : QString(),
                               alarm.serial.isEmpty() ? alarm.text : QString()}
                       .join('\n');
        if (const auto seen = seen_.constFind(identity); seen != seen_.constEnd()) {
            // Only the report of what we had read elsewhere is news, or that an alarm is back on the list.
            Episode& episode = episodes_[*seen];
            if (alarm.source == AlarmSource::Listed && episode.end && episode.end->source == AlarmSource::Listed) {
                episode.end.reset();
                return *seen;
            }
            const std::optional<Alarm>& known = begins ? episode.begin : episode.end;
            if (alarm.source != AlarmSource::Reported || known->source == AlarmSource::Reported) return std::nullopt;
            index = *seen;
        } else if (begins && repeatsActive(alarm, candidates)) {
            return std::nullopt;
        }
    }

    if (!index) index = begins ? episodeBegunBy(alarm, candidates) : episodeEndedBy(alarm, candidates);
    if (!index) {
        index = episodes_.size();
        episodes_.emplace_back();
        candidates.push_back(*index);
    }
    (begins ? episodes_[*index].begin : episodes_[*index].end) = alarm;
    if (!identity.isEmpty()) seen_[identity] = *index;
    return index;
}

bool AlarmBook::repeatsActive(const Alarm& alarm, const std::vector<size_t>& candidates) const {
    return !alarm.serial.isEmpty() && newest(episodes_, candidates, [&](const Episode& e) {
        return e.active() && sameSerial(e.begin, alarm) && e.begin->level == alarm.level &&
               qAbs(e.begin->shownTime().seconds - alarm.shownTime().seconds) <= kResendWithinSeconds;
    });
}

std::optional<size_t> AlarmBook::episodeBegunBy(const Alarm& alarm, const std::vector<size_t>& candidates) const {
    if (alarm.source == AlarmSource::Point) return std::nullopt;
    // Its end overtook it, or a poll saw it before the report came.
    return newest(episodes_, candidates, [&](const Episode& e) {
        if (Episode::reported(e.begin) || (e.end && e.end->shownTime() < alarm.shownTime())) return false;
        return !Episode::reported(e.end) || sameSerial(e.end, alarm);
    });
}

std::optional<size_t> AlarmBook::episodeEndedBy(const Alarm& alarm, const std::vector<size_t>& candidates) const {
    const auto find = [&](auto test) { return newest(episodes_, candidates, test); };
    if (alarm.source == AlarmSource::Point) {
        const auto own = find([&](const Episode& e) { return e.active() && e.begin->key == alarm.key; });
        return own ? own : find(std::mem_fn(&Episode::active));
    }

    if (auto own = find([&](const Episode& e) { return !Episode::reported(e.end) && sameSerial(e.begin, alarm); })) {
        return own;
    }
    // Some firmware gives the end a serial of its own. Without a point, only the text tells two alarms apart.
    if (auto open = find([&](const Episode& e) {
            if (!e.active()) return false;
            if (!e.wasReported()) return true;
            return e.begin->shownTime() <= alarm.shownTime() &&
                   (!alarm.key.signal.isEmpty() || e.begin->text == alarm.text);
        })) {
        return open;
    }
    return find([&](const Episode& e) { return !e.wasReported() && e.end->shownTime() >= alarm.shownTime(); });
}

std::vector<Alarm> AlarmBook::endedBy(const std::vector<Alarm>& listed, const ListScope& scope, Instant at) const {
    QSet<std::pair<PointKey, QString>> standing;
    for (const Alarm& alarm : listed) standing.insert({alarmKey(alarm.key), normalSerial(alarm.serial)});
    std::vector<Alarm> ends;
    for (const Episode& episode : episodes_) {
        if (!episode.active() || !episode.wasReported()) continue;
        const Alarm& alarm = *episode.begin;
        if (alarm.at >= scope.askedAt || !scope.devices.contains(alarm.key.device) ||
            standing.contains({alarmKey(alarm.key), normalSerial(alarm.serial)}))
            continue;
        ends.push_back({.serial = alarm.serial,
                        .key = alarm.key,
                        .flag = AlarmFlag::End,
                        .level = alarm.level,
                        .text = alarm.text,
                        .source = AlarmSource::Listed,
                        .at = at});
    }
    return ends;
}

std::optional<Alarm> AlarmBook::impliedBy(const Sample& sample) {
    const Reading& reading = sample.reading;
    // Any other contact shows an alarm only where the unit itself marks it.
    const bool marked =
        sample.type == PointType::DI && (reading.quality == Quality::Alarm || lastStanding_.contains(sample.key));
    if (!(sample.alarmPoint || marked) || !reading.value || reading.quality == Quality::Invalid) return std::nullopt;
    const PointKey key = alarmKey(sample.key);
    const bool firstReading = !lastStanding_.contains(sample.key);
    // Where a unit does have both a 000 and a 001, each speaks for its own alarms only.
    const bool twins = key.number == u"000" &&
                       lastStanding_.contains({key.device, key.signal, sample.key.number == u"000" ? "001" : "000"});
    const auto ours = [&](const Episode& e) { return !twins || e.event().key == sample.key; };
    std::optional<Instant>& stood = lastStanding_[sample.key];

    const std::vector<size_t>& candidates = byPoint_[key];
    const bool standing = sample.alarmPoint ? *reading.value != 0 : reading.quality == Quality::Alarm;
    if (standing) {
        // A reading no newer than a reported end is the unit's cache, not a new alarm.
        const WallTime sampledAt = reading.sampledAt.value_or(WallTime::local(reading.at));
        const auto known = [&](const Episode& e) {
            return ours(e) && (e.active() || (Episode::reported(e.end) && e.end->shownTime() >= sampledAt));
        };
        stood = reading.at;
        if (newest(episodes_, candidates, known)) return std::nullopt;
    } else {
        // A point that never showed a reported alarm says nothing of its end: some firmware's always read zero.
        const auto over = [&](const Episode& e) {
            return ours(e) && e.active() &&
                   (!e.wasReported() || (stood && *stood >= e.begin->at && reading.at - *stood > kEndOverdueMs));
        };
        if (!newest(episodes_, candidates, over)) return std::nullopt;
    }
    return Alarm{.key = sample.key,
                 .flag = standing ? AlarmFlag::Begin : AlarmFlag::End,
                 .time = reading.sampledAt,
                 .source = AlarmSource::Point,
                 .alreadyStanding = standing && firstReading,
                 .at = reading.at,
                 .message = reading.message};
}

}  // namespace fsuscope
