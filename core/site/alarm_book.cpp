#include "core/site/alarm_book.h"

#include <QSet>
#include <algorithm>
#include <functional>
#include <span>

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

bool begins(const Alarm& alarm) {
    return alarm.flag == AlarmFlag::Begin;
}

/// Serials start again after a reboot, so a resend is recognised by its time as well.
QString identityOf(const Alarm& alarm) {
    const bool namedByText = alarm.serial.isEmpty() || alarm.key.signal.isEmpty();
    return QStringList{alarmKey(alarm.key).toString(), normalSerial(alarm.serial), begins(alarm) ? "b" : "e",
                       alarm.time ? alarm.time->toString() : QString(), namedByText ? alarm.text : QString()}
        .join('\n');
}

/// Keeps only the letters, because an alarm's text may quote a reading that changes between resends.
QString wordsOf(QString text) {
    return text.removeIf([](QChar c) { return !c.isLetter(); });
}

/// How well an end fits a beginning that has its serial.
int resemblance(const Alarm& begin, const Alarm& end) {
    const int text = !end.key.signal.isEmpty() ? 0 : begin.text == end.text ? 2 : int(end.text.contains(begin.text));
    return 4 * text + 2 * int(!end.time || begin.time <= end.time) + int(begin.level == end.level);
}

/// Whether this report is the first to reach the SC of an event that the book already has.
bool delivers(const Alarm& alarm, const Alarm& known) {
    if (alarm.source != AlarmSource::Reported) return false;
    return known.source != AlarmSource::Reported ||
           (known.sc.failed() && (alarm.sc.accepted() || alarm.sc.receipt == Receipt::None));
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

bool alike(const Alarm& one, const Alarm& other) {
    const auto agree = [](const QString& a, const QString& b) { return a.isEmpty() || b.isEmpty() || a == b; };
    if (normalSerial(one.serial) != normalSerial(other.serial) || !agree(one.signalAsSent, other.signalAsSent) ||
        (one.level != 0 && other.level != 0 && one.level != other.level))
        return false;
    if (one.key.signal.isEmpty()) return agree(one.text, other.text) && agree(one.code, other.code);
    // A log or a list may word it otherwise than the report.
    return one.source != other.source || agree(wordsOf(one.text), wordsOf(other.text));
}

std::optional<size_t> AlarmBook::add(const Alarm& alarm) {
    return add(alarm, false);
}

// A reopened session adds its alarms again without its logins and reports. To get the same episodes, those may only
// decide whether an event is dropped, and never which episode it joins.
std::optional<size_t> AlarmBook::add(const Alarm& alarm, bool knownResend) {
    std::vector<size_t>& candidates = byPoint_[alarmKey(alarm.key)];
    if (const auto twin = Episode::reported(alarm) ? twinOf(alarm) : std::nullopt) {
        Episode& episode = episodes_[*twin];
        if (alarm.source == AlarmSource::Listed && episode.end && episode.end->source == AlarmSource::Listed) {
            episode.end.reset();
            return twin;
        }
        if (Alarm& known = begins(alarm) ? *episode.begin : *episode.end; delivers(alarm, known)) {
            // Keep the time of the unit's first report.
            const Instant at = known.source == AlarmSource::Reported ? known.at : alarm.at;
            const bool retried = known.sc.failed() || alarm.sc.retried;
            known = alarm;
            known.at = at;
            known.sc.retried = retried;
            if (!begins(alarm)) ends_[{alarm.message, identityOf(alarm)}] = *twin;
            return twin;
        }
        if (!alarm.settled && (knownResend || !happensAgain(alarm, *twin, candidates))) return std::nullopt;
    } else if (Episode::reported(alarm) && !alarm.settled && (knownResend || activeRepeatedBy(alarm, candidates))) {
        return std::nullopt;
    }

    const auto append = [&](Episode fresh) {
        episodes_.push_back(std::move(fresh));
        return candidates.emplace_back(episodes_.size() - 1);
    };
    const auto found = begins(alarm) ? episodeBegunBy(alarm, candidates) : episodeEndedBy(alarm, candidates);
    const size_t episode = found ? *found : append({});
    const auto displaced = std::exchange(begins(alarm) ? episodes_[episode].begin : episodes_[episode].end, alarm);
    // The end that this episode had has another serial, so it gets an episode of its own.
    if (Episode::reported(displaced) && !sameSerial(displaced, alarm)) index(*displaced, append({.end = displaced}));
    index(alarm, episode);
    return episode;
}

void AlarmBook::index(const Alarm& alarm, size_t episode) {
    const QString identity = identityOf(alarm);
    if (Episode::reported(alarm)) seen_[identity].push_back(episode);
    if (!begins(alarm)) ends_[{alarm.message, identity}] = episode;
}

const Episode* AlarmBook::endedWith(const Alarm& end) const {
    const auto found = ends_.constFind({end.message, identityOf(end)});
    return found == ends_.constEnd() || episodes_[*found].active() ? nullptr : &episodes_[*found];
}

void AlarmBook::settle(std::vector<Alarm>& alarms) {
    if (!alarms.empty() && alarms.front().source == AlarmSource::Logged) return settleLog(alarms);
    const std::vector<bool> repeated = repeatedInReport(alarms);
    for (size_t i = 0; i < alarms.size(); ++i) alarms[i].settled = add(alarms[i], repeated[i]).has_value();
}

/// A resent report may hold an alarm's beginning and its end. Taken singly, they would look like a new alarm.
std::vector<bool> AlarmBook::repeatedInReport(const std::vector<Alarm>& alarms) {
    QHash<PointKey, QStringList> report;
    QSet<QString> all;
    for (const Alarm& alarm : alarms) {
        if (alarm.source == AlarmSource::Listed) continue;
        all << report[alarmKey(alarm.key)].emplace_back(identityOf(alarm));
    }
    QHash<PointKey, qsizetype> repeats;
    for (auto each = report.cbegin(); each != report.cend(); ++each) {
        const QStringList last = std::exchange(lastReport_[each.key()], *each);
        if (last.size() > 1 && each->mid(0, last.size()) == last) repeats[each.key()] = last.size();
    }
    std::vector<bool> repeated;
    for (const Alarm& alarm : alarms) {
        const auto twin = twinOf(alarm);
        const Episode* known = twin ? &episodes_[*twin] : nullptr;
        const bool withItsEnd = known && begins(alarm) && known->end && known->end->time > alarm.time &&
                                all.contains(identityOf(*known->end));
        repeated.push_back((repeats[alarmKey(alarm.key)]-- > 0 && known) || withItsEnd);
    }
    return repeated;
}

/// A log may be imported twice, so an event is new only if the log has it more often than the book does.
void AlarmBook::settleLog(std::vector<Alarm>& alarms) {
    QHash<QString, size_t> told;
    QHash<PointKey, QString> last;
    for (Alarm& alarm : alarms) {
        const QString identity = identityOf(alarm);
        if (std::exchange(last[alarmKey(alarm.key)], identity) != identity) ++told[identity];
        const auto known = seen_.constFind(identity);
        alarm.settled = known != seen_.constEnd() && told[identity] > known->size();
        alarm.settled = add(alarm).has_value();
    }
}

std::optional<size_t> AlarmBook::twinOf(const Alarm& alarm) const {
    const auto seen = seen_.constFind(identityOf(alarm));
    if (seen == seen_.constEnd()) return std::nullopt;
    return newest(episodes_, *seen, [&](const Episode& e) {
        const std::optional<Alarm>& known = begins(alarm) ? e.begin : e.end;
        return known && alike(*known, alarm);
    });
}

bool AlarmBook::happensAgain(const Alarm& alarm, size_t twin, const std::vector<size_t>& candidates) const {
    const Episode& known = episodes_[twin];
    if (alarm.source == AlarmSource::Logged) return false;
    if (!begins(alarm)) {
        const auto open = newest(episodes_, candidates, [&](const Episode& e) {
            return e.active() && e.begin->time <= alarm.time &&
                   (known.begin ? alike(*e.begin, *known.begin) : sameSerial(e.begin, alarm));
        });
        return open > twin;
    }
    if (!Episode::reported(known.end) || known.end->source == AlarmSource::Logged) return false;
    // A unit with no clock battery boots at the same time every time.
    if (std::max(known.begin->message, known.end->message) < login_) return true;
    // Within one second, only the order tells a contact that bounces from a resend.
    return alarm.source != AlarmSource::Listed && known.end->time <= alarm.time &&
           known.begin->message <= known.end->message;
}

std::optional<size_t> AlarmBook::activeRepeatedBy(const Alarm& alarm, const std::vector<size_t>& candidates) const {
    if (!begins(alarm) || alarm.serial.isEmpty() || alarm.source == AlarmSource::Logged) return std::nullopt;
    const auto repeated = [&](const Episode& e) {
        if (!e.active() || !Episode::reported(e.begin) || !alike(*e.begin, alarm)) return false;
        const bool restarted = alarm.source == AlarmSource::Reported && e.begin->source != AlarmSource::Logged &&
                               e.begin->message < login_;
        return !restarted && qAbs(e.begin->shownTime().seconds - alarm.shownTime().seconds) <= kResendWithinSeconds;
    };
    return newest(episodes_, candidates, repeated);
}

/// The episode that has this very report's event, or else the one that the report repeats.
std::optional<size_t> AlarmBook::episodeOf(const Alarm& sent) const {
    const auto own = [&](const Episode& e) {
        const std::optional<Alarm>& known = begins(sent) ? e.begin : e.end;
        return known && known->message == sent.message && alike(*known, sent);
    };
    const auto seen = seen_.constFind(identityOf(sent));
    if (seen != seen_.constEnd()) {
        // A contact that bounces may put one event into a report twice, and each needs its answer.
        const auto lacking = [&](const Episode& e) {
            return own(e) && (begins(sent) ? e.begin : e.end)->sc != sent.sc;
        };
        if (const auto found = newest(episodes_, *seen, lacking)) return found;
        if (const auto found = newest(episodes_, *seen, own)) return found;
        if (const auto twin = twinOf(sent)) return twin;
    }
    const auto candidates = byPoint_.constFind(alarmKey(sent.key));
    return candidates == byPoint_.constEnd() ? std::nullopt : activeRepeatedBy(sent, *candidates);
}

std::optional<Alarm> AlarmBook::answeredBy(const Alarm& sent) const {
    const auto index = episodeOf(sent);
    if (!index || sent.sc.receipt == Receipt::None || sent.sc.awaited()) return std::nullopt;
    Alarm known = begins(sent) ? *episodes_[*index].begin : *episodes_[*index].end;
    // The SC keeps what it has accepted, whatever it says to a repeat.
    if (known.sc.accepted() || known.sc.receipt == sent.sc.receipt) return std::nullopt;
    // A delivery that fails says nothing of the unit's own report. The journal has its outcome.
    if (sent.sc.delivered && !sent.sc.accepted()) return std::nullopt;
    const bool retried = known.sc.failed() || known.sc.retried;
    known.sc = sent.sc;
    known.sc.retried = retried;
    return known;
}

std::optional<size_t> AlarmBook::setAnswer(const Alarm& answered) {
    const auto index = episodeOf(answered);
    if (index) (begins(answered) ? episodes_[*index].begin : episodes_[*index].end)->sc = answered.sc;
    return index;
}

std::optional<size_t> AlarmBook::episodeBegunBy(const Alarm& alarm, const std::vector<size_t>& candidates) const {
    if (alarm.source == AlarmSource::Point) return std::nullopt;
    // The episode may exist already: its end arrived first, or a poll saw the alarm before the report came.
    return newest(episodes_, candidates, [&](const Episode& e) {
        if (Episode::reported(e.begin) || (e.end && e.end->shownTime() < alarm.shownTime())) return false;
        if (!Episode::reported(e.end)) return true;
        return sameSerial(e.end, alarm) && (!alarm.key.signal.isEmpty() || e.end->text.contains(alarm.text));
    });
}

std::optional<size_t> AlarmBook::episodeEndedBy(const Alarm& alarm, const std::vector<size_t>& candidates) const {
    const auto find = [&](auto test) { return newest(episodes_, candidates, test); };
    if (alarm.source == AlarmSource::Point) {
        const auto own = find([&](const Episode& e) { return e.active() && e.begin->key == alarm.key; });
        return own ? own : find(std::mem_fn(&Episode::active));
    }

    // Of several with its serial, it ends the newest of those that it resembles most.
    std::optional<size_t> own;
    int best = -1;
    for (const size_t each : std::span(candidates).last(std::min(candidates.size(), kLookBack))) {
        const Episode& e = episodes_[each];
        const bool awaits = alarm.source == AlarmSource::Listed ? e.active() : !Episode::reported(e.end);
        if (!awaits || !sameSerial(e.begin, alarm) || resemblance(*e.begin, alarm) < best) continue;
        best = resemblance(*e.begin, alarm);
        own = each;
    }
    if (own) return own;
    if (auto mended = find([&](const Episode& e) {
            return alarm.source == AlarmSource::Reported && e.ending() != Ending::Clean && sameSerial(e.begin, alarm) &&
                   (!alarm.key.signal.isEmpty() || e.end->text == alarm.text);
        })) {
        return mended;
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
    QMultiHash<std::pair<PointKey, QString>, const Alarm*> standing;
    for (const Alarm& alarm : listed) standing.insert({alarmKey(alarm.key), normalSerial(alarm.serial)}, &alarm);
    const auto stands = [&](const Alarm& alarm) {
        return std::ranges::any_of(
            standing.values({alarmKey(alarm.key), normalSerial(alarm.serial)}),
            [&](const Alarm* each) { return !alarm.key.signal.isEmpty() || alike(*each, alarm); });
    };
    std::vector<Alarm> ends;
    for (const Episode& episode : episodes_) {
        if (!episode.active() || !episode.wasReported()) continue;
        const Alarm& alarm = *episode.begin;
        if (alarm.at >= scope.askedAt || !scope.devices.contains(alarm.key.device) || stands(alarm)) continue;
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

std::optional<Alarm> AlarmBook::impliedBy(const Sample& sample, bool pushed) {
    const Reading& reading = sample.reading;
    // Any other contact shows an alarm only where the unit itself marks it.
    const bool marked =
        sample.type == PointType::DI && (reading.quality == Quality::Alarm || lastStanding_.contains(sample.key));
    if (!(sample.alarmPoint || marked) || !reading.value || reading.quality == Quality::Invalid) return std::nullopt;
    // Only a poll sets the mark, so a clock that was put back hides nothing beyond the next one.
    if (!pushed) lastPolled_[sample.key] = reading.sampledAt;
    if (reading.sampledAt && reading.sampledAt < lastPolled_.value(sample.key)) return std::nullopt;
    const PointKey key = alarmKey(sample.key);
    const bool firstReading = !lastStanding_.contains(sample.key);
    // If a unit has both a point 000 and a point 001, they are two points, each with its own alarms.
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
            return ours(e) && (e.active() || (Episode::reported(e.end) && e.endTime() >= sampledAt));
        };
        stood = reading.at;
        if (newest(episodes_, candidates, known)) return std::nullopt;
    } else {
        // Some firmware's alarm points always read zero, so zero ends a reported alarm only if the point once showed
        // it.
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
