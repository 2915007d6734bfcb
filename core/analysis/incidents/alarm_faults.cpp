#include "core/analysis/incidents/alarm_faults.h"

#include "core/analysis/incidents/alarm_trail.h"
#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

// A unit may delay a report on purpose, and tries three times, 30 s apart.
constexpr qint64 kOverdueMs = 5 * 60'000;
// A point is read only now and then, so its alarm may have been reported this much earlier.
constexpr qint64 kPollsApartMs = 30 * 60'000;
constexpr qint64 kNearSerials = 10;

constexpr const char* kAskVendor =
    QT_TRANSLATE_NOOP("Tr", "Clear it at the SC by hand, and send this to the unit's vendor.");

constexpr AlarmFault kAlarmRefused{
    Kind::AlarmUndelivered, Side::Sc, "refused", QT_TRANSLATE_NOOP("Tr", "The SC refused %1, and accepted no retry."),
    QT_TRANSLATE_NOOP("Tr",
                      "Pass the alarm on by hand. If it has ended, clear it at the SC instead. Ask whoever runs the "
                      "SC why it refused, and whether it knows this device and signal.")};
constexpr AlarmFault kAlarmIgnored{
    Kind::AlarmUndelivered, Side::Sc, "ignored",
    QT_TRANSLATE_NOOP("Tr", "The SC took the connection, but never acknowledged %1. It probably does not have it."),
    QT_TRANSLATE_NOOP("Tr", "Check that the SC shows the alarm, and ask whoever runs it for its log at that time.")};
constexpr AlarmFault kAlarmLost{
    Kind::AlarmUndelivered, Side::Network, "lost",
    QT_TRANSLATE_NOOP("Tr", "Nothing acknowledged %1, and TCP had to resend. The network probably lost it."),
    QT_TRANSLATE_NOOP("Tr", "Check that the SC shows the alarm, and check the link for loss and for its MTU.")};
constexpr AlarmFault kAlarmUnanswered{
    Kind::AlarmUndelivered, Side::Unknown, "unanswered",
    QT_TRANSLATE_NOOP("Tr", "Nothing acknowledged %1. The recording cannot tell whether it reached the SC."),
    kAlarmIgnored.advice};
constexpr AlarmFault kAlarmUnreported{
    Kind::AlarmUndelivered, Side::Unit, "unreported",
    QT_TRANSLATE_NOOP("Tr", "A point showed %1, but no report of it was seen. The unit probably never sent one."),
    QT_TRANSLATE_NOOP("Tr", "Check that alarm's level, delay and masking in the unit, and look in its own alarm log.")};
constexpr AlarmFault kAlarmCutOff{
    Kind::AlarmUndelivered, Side::Unknown, "cut-off",
    QT_TRANSLATE_NOOP("Tr",
                      "A point showed %1 while the unit could not connect to the SC. Its report probably never "
                      "got through."),
    QT_TRANSLATE_NOOP("Tr", "Check the way to the SC at that time. The unit should report again once that is open.")};
constexpr AlarmFault kAlarmEndCutOff{
    Kind::AlarmStuck, Side::Unknown, "end-cut-off",
    QT_TRANSLATE_NOOP("Tr",
                      "The unit no longer showed %1, but could not connect to the SC then. Its END probably "
                      "never got through."),
    kAlarmCutOff.advice};
constexpr AlarmFault kAlarmOtherSerial{
    Kind::AlarmUnpaired, Side::Unit, "other-serial",
    QT_TRANSLATE_NOOP("Tr", "The unit ended %1 under another serial, so the SC probably still shows it."), kAskVendor};
constexpr AlarmFault kAlarmNoBegin{
    Kind::AlarmUnpaired, Side::Unknown, "no-begin",
    QT_TRANSLATE_NOOP("Tr", "The unit ended %1, which probably began during the recording, but no BEGIN was seen."),
    QT_TRANSLATE_NOOP("Tr",
                      "Look for the BEGIN in the unit's alarm log and at the SC. If only the unit has it, send "
                      "this to its vendor.")};
constexpr AlarmFault kAlarmNoEnd{
    Kind::AlarmUnpaired, Side::Unit, "no-end",
    QT_TRANSLATE_NOOP("Tr",
                      "No END was seen for %1, though the same alarm began and ended again. The SC probably "
                      "still shows the first."),
    kAskVendor};
constexpr AlarmFault kAlarmOutlived{
    Kind::AlarmStuck, Side::Unit, "outlived",
    QT_TRANSLATE_NOOP("Tr", "The unit no longer showed %1, but no END was seen. The SC probably still shows it."),
    kAskVendor};
constexpr AlarmFault kAlarmDenied{
    Kind::AlarmStuck, Side::Unit, "denied",
    QT_TRANSLATE_NOOP("Tr",
                      "No END was seen for %1, though its point only ever read normal. The alarm is probably "
                      "stuck, unless this unit's alarm points never show anything."),
    QT_TRANSLATE_NOOP("Tr",
                      "Check the cause on site. If it is gone, clear the alarm at the SC, and send this to the "
                      "unit's vendor.")};
constexpr AlarmFault kAlarmLingers{
    Kind::AlarmStuck, Side::Unit, "lingering",
    QT_TRANSLATE_NOOP("Tr", "The unit ended %1, but its point stayed in alarm. One of the two is wrong."),
    QT_TRANSLATE_NOOP("Tr", "Check the cause on site, and send this to the unit's vendor.")};

/// Judges the alarms of one unit, each beside the others.
class AlarmJudge {
public:
    AlarmJudge(const History& unit, const std::vector<AlarmLife>& lives, const Recording& recording)
        : unit_(unit), recording_(recording) {
        for (const AlarmLife& life : lives) survey(life);
        for (std::vector<Instant>& times : reportsByDevice_) std::ranges::sort(times);
    }

    std::optional<FaultyAlarm> undelivered(const AlarmLife& life) const {
        const bool beginFailed = failed(life.begins) && acceptedAt_.value(serialKey(life)) < life.begins.front().at;
        if (!beginFailed && !failed(life.ends)) return unreported(life);
        const std::vector<AlarmReport>& reports = beginFailed ? life.begins : life.ends;
        const AlarmReport& last = reports.back();
        const AlarmFault& fault = last.answer == ScAnswer::Refused  ? kAlarmRefused
                                  : last.fault == Fault::Unanswered ? kAlarmUnanswered
                                  : last.fault == Fault::Ignored && recording_.resent.contains(last.message)
                                      ? kAlarmLost
                                      : kAlarmIgnored;
        return FaultyAlarm{&fault, &life, {reports.front().at, last.at}};
    }

    std::optional<FaultyAlarm> unpaired(const AlarmLife& life) const {
        const Episode& episode = life.episode;
        if (!life.begins.empty() && !life.ends.empty() &&
            normalSerial(episode.begin->serial) != normalSerial(episode.end->serial))
            return FaultyAlarm{&kAlarmOtherSerial, &life, {life.begins.front().at, life.ends.front().at}};
        if (!life.ends.empty() && !Episode::reported(episode.begin) && beganInRecording(life))
            return FaultyAlarm{&kAlarmNoBegin, &life, {openingOf(episode).at, life.ends.front().at}};
        const AlarmLife* again = successorOf(life);
        if (!again || hasGap({life.begins.back().at, again->begins.front().at})) return std::nullopt;
        return FaultyAlarm{&kAlarmNoEnd, &life, {life.begins.front().at, recording_.span.to}, true, again};
    }

    std::optional<FaultyAlarm> stuck(const AlarmLife& life) const {
        const Episode& episode = life.episode;
        const Instant until = recording_.span.to;
        if (life.lingering.lengthMs() >= kOverdueMs)
            return FaultyAlarm{
                &kAlarmLingers, &life, {life.ends.front().at, life.lingering.last.at}, life.cleared.count == 0};
        if (life.begins.empty() || Episode::reported(episode.end)) return std::nullopt;
        const Instant over = life.denied.count > 0 ? life.denied.first.at : episode.end ? episode.end->at : until;
        const bool neverShown = !episode.end && life.shown.count == 0;
        const qint64 overFor = episode.end ? until - over : life.denied.lengthMs();
        if (overFor < kOverdueMs || (neverShown && pointsShowNothing_)) return std::nullopt;
        const Span due{std::max(life.begins.back().at, life.shown.last.at), over + kOverdueMs};
        if (hasGap(due)) return std::nullopt;
        const AlarmFault& fault = neverShown ? kAlarmDenied : callsFailed(due) ? kAlarmEndCutOff : kAlarmOutlived;
        return FaultyAlarm{&fault, &life, {over, until}, true};
    }

private:
    static bool failed(const std::vector<AlarmReport>& reports) {
        return outcomeOf(reports) == ScAnswer::Refused || outcomeOf(reports) == ScAnswer::Unanswered;
    }
    static PointKey pointOf(const AlarmLife& life) { return alarmKey(life.episode.event().key); }
    static std::pair<PointKey, QString> serialKey(const AlarmLife& life) {
        return {pointOf(life), normalSerial(life.episode.event().serial)};
    }
    /// One point may have alarms of several levels and states at once.
    static QString conditionOf(const AlarmLife& life) {
        const Alarm& alarm = life.episode.event();
        return QStringList{pointOf(life).toString(), alarm.signalAsSent, QString::number(alarm.level),
                           QString(alarm.text).removeIf([](QChar c) { return !c.isLetter(); })}
            .join('\n');
    }

    void survey(const AlarmLife& life) {
        const Episode& episode = life.episode;
        for (const auto* reports : {&life.begins, &life.ends}) {
            if (reports->empty()) continue;
            reportsByDevice_[episode.event().key.device].push_back(reports->front().at);
            firstReport_ = std::min(firstReport_, reports->front().at);
        }
        if (life.lingering.count > 0) lingering_ << pointOf(life);
        if (life.begins.empty()) return;
        bool numbered = false;
        if (const qint64 serial = episode.begin->serial.toLongLong(&numbered); numbered)
            serials_.try_emplace(serial, life.begins.front().at);
        if (outcomeOf(life.begins) == ScAnswer::Accepted) acceptedAt_[serialKey(life)] = life.begins.back().at;
        if (life.ends.empty()) return;
        endsHaveOwnSerials_ = endsHaveOwnSerials_ || episode.ending() == Ending::OtherSerial;
        pointsShowNothing_ = pointsShowNothing_ || (life.denied.count > 0 && life.shown.count == 0);
        whole_[conditionOf(life)].push_back(&life);
    }

    /// A later alarm of the same condition that came and went, while this one stands.
    const AlarmLife* successorOf(const AlarmLife& life) const {
        if (life.begins.empty() || !life.episode.active()) return nullptr;
        const auto alike = whole_.constFind(conditionOf(life));
        if (alike == whole_.constEnd()) return nullptr;
        // Lives lie in one vector, in order of arrival.
        const auto later = std::ranges::upper_bound(*alike, &life);
        return later != alike->end() && serialKey(**later) != serialKey(life) ? *later : nullptr;
    }

    bool beganInRecording(const AlarmLife& life) const {
        if (const std::optional<Alarm>& shown = life.episode.begin)
            return !shown->alreadyStanding && wasListening(shown->at) &&
                   !hasGap({shown->at - kPollsApartMs, shown->at});
        const auto alike = whole_.constFind(conditionOf(life));
        const Instant at = life.ends.front().at;
        // A lower serial was sent before it; and the same alarm had been over, or a near higher serial follows.
        const qint64 serial = life.episode.end->serial.toLongLong();
        const auto above = serials_.upper_bound(serial);
        if (endsHaveOwnSerials_ || above == serials_.begin()) return false;
        const auto [below, sentAt] = *std::prev(above);
        if (below == serial || sentAt > at || hasGap({sentAt, at})) return false;
        const bool wasOver = alike != whole_.constEnd() && alike->front()->ends.front().at < at;
        return wasOver || (above != serials_.end() && above->first - below <= kNearSerials);
    }

    /// Whether the unit's reports were being recorded by then. They are not where we only poll it.
    bool wasListening(Instant at) const {
        const auto sentAway = during(unit_.logouts, {0, at});
        if (!sentAway.empty() && during(unit_.logins, {sentAway.back().at, at}).empty()) return false;
        return firstReport_ < at || std::ranges::any_of(during(unit_.logins, {0, at}), [](const Login& login) {
                   return login.answer == Login::Answer::Accepted;
               });
    }

    std::optional<FaultyAlarm> unreported(const AlarmLife& life) const {
        const Episode& episode = life.episode;
        if (episode.wasReported() || !episode.begin || episode.begin->alreadyStanding) return std::nullopt;
        const Span span{episode.begin->at, episode.end ? episode.end->at : recording_.span.to};
        if (span.to - span.from < kOverdueMs || !wasListening(span.from) || lingering_.contains(pointOf(life)))
            return std::nullopt;
        // Some units report an alarm under another signal than the one whose point shows it.
        const auto others = reportsByDevice_.constFind(episode.begin->key.device);
        if (others != reportsByDevice_.constEnd() &&
            !during(*others, {span.from - kPollsApartMs, span.from + kOverdueMs}).empty())
            return std::nullopt;
        const Span due{span.from - kPollsApartMs, span.from + kOverdueMs};
        if (hasGap(due)) return std::nullopt;
        return FaultyAlarm{callsFailed(due) ? &kAlarmCutOff : &kAlarmUnreported, &life, span, episode.active()};
    }

    /// A report that was due may lie in a stretch that was not recorded, or in packets that the capture lost.
    bool hasGap(Span due) const {
        if (!during(unit_.missed, due).empty()) return true;
        const std::optional<Mark> before = contactBefore(unit_, due.from);
        Instant last = before ? before->at : std::max(due.from, recording_.span.from);
        for (const Mark& contact : during(unit_.contacts, due)) {
            if (contact.at - std::exchange(last, contact.at) > std::max(3 * unit_.usualGapMs, kOverdueMs)) return true;
        }
        return false;
    }

    /// A call that never got as far as its request may have been the report.
    bool callsFailed(Span due) const {
        return std::ranges::any_of(during(unit_.failures, due),
                                   [](const Failure& each) { return each.byUnit && each.request == 0; });
    }

    const History& unit_;
    const Recording& recording_;
    QHash<QString, std::vector<const AlarmLife*>> whole_;  ///< Those reported from BEGIN to END, by condition.
    QHash<std::pair<PointKey, QString>, Instant> acceptedAt_;
    QHash<QString, std::vector<Instant>> reportsByDevice_;
    std::map<qint64, Instant> serials_;  ///< When each first came in a BEGIN.
    QSet<PointKey> lingering_;
    Instant firstReport_ = std::numeric_limits<Instant>::max();
    bool endsHaveOwnSerials_ = false;
    bool pointsShowNothing_ = false;  ///< Some firmware's alarm points always read zero.
};

}  // namespace

std::vector<FaultyAlarm> findFaultyAlarms(const History& unit, const std::vector<AlarmLife>& lives,
                                          const QSet<const AlarmLife*>& stormy, const Recording& recording) {
    const AlarmJudge judge(unit, lives, recording);
    std::vector<FaultyAlarm> all;
    for (const AlarmLife& life : lives) {
        if (const auto undelivered = judge.undelivered(life)) all.push_back(*undelivered);
        std::optional<FaultyAlarm> other = judge.unpaired(life);
        // In a storm, alarms of one point overtake each other.
        if (other && other->witness && stormy.contains(&life)) other.reset();
        if (!other) other = judge.stuck(life);
        if (other) all.push_back(*other);
    }
    return all;
}

}  // namespace fsuscope::incidents
