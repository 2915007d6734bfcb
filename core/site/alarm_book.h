#pragma once

#include <QHash>
#include <QSet>

#include "core/site/model.h"

namespace fsuscope {

/// How an alarm ended. After any but Clean, an SC still shows it as active.
enum class Ending { Clean, Refused, Unanswered, OtherSerial };

QString endingName(Ending ending);
QString endingLabel(Ending ending);

/// One alarm from beginning to end. Either may be missing.
struct Episode {
    std::optional<Alarm> begin{};
    std::optional<Alarm> end{};

    bool active() const { return !end; }
    /// The event that says most about it.
    const Alarm& event() const { return begin && (reported(begin) || !reported(end)) ? *begin : *end; }
    /// Whether the unit reported or logged it, as opposed to our reading it from an alarm point.
    bool wasReported() const { return reported(begin) || reported(end); }
    /// Whether the unit sent a report of it, as opposed to our finding it in a log or a list.
    bool cameToUs() const {
        return (begin && begin->source == AlarmSource::Reported) || (end && end->source == AlarmSource::Reported);
    }
    /// Whether the unit sent a report of it that the real SC is not known to have accepted.
    bool missedBySc() const { return missedBySc(begin) || missedBySc(end); }
    /// Clean for an alarm that has not ended.
    Ending ending() const;
    /// The end's own time says nothing of when it ended: it repeats the beginning's, or the clock has gone back.
    bool timedByUs() const;
    /// Nothing while it stands, or if we do not know when it began.
    std::optional<qint64> seconds() const;
    /// By the unit's clock, for one that has ended.
    WallTime endTime() const;

    static bool missedBySc(const std::optional<Alarm>& alarm) {
        return alarm && alarm->source == AlarmSource::Reported && !alarm->sc.accepted();
    }
    static bool reported(const std::optional<Alarm>& alarm) {
        return alarm && alarm->source != AlarmSource::Point &&
               !(alarm->source == AlarmSource::Listed && alarm->flag == AlarmFlag::End);
    }
};

/// The devices for which a list of active alarms is complete, and when it was asked for.
struct ListScope {
    QStringList devices{};
    Instant askedAt = 0;
};

/// Pairs beginnings with ends, drops resends, and merges what the unit reports with what its alarm points show.
class AlarmBook {
public:
    /// The index of the episode that it began or changed, or nothing for a resend.
    std::optional<size_t> add(const Alarm& alarm);
    /// Adds the events of one message or one log, and marks those that are no resends as settled.
    void settle(std::vector<Alarm>& alarms);
    /// What a report's answer makes of one of its alarms: the event as the book holds it, with its new answer. Nothing
    /// where that changes nothing, as when the SC has accepted it before. Pass it to setAnswer().
    std::optional<Alarm> answeredBy(const Alarm& sent) const;
    /// The index of the episode that it changed.
    std::optional<size_t> setAnswer(const Alarm& answered);
    /// The unit may have restarted before this message, and its serials and its clock with it.
    void noteLogin(qint64 message) { login_ = message; }

    /// The event that this reading of an alarm point implies, if the book does not know of it. Pass it to add().
    /// `pushed` is for one that the unit sent unasked, which may have waited in its queue.
    std::optional<Alarm> impliedBy(const Sample& sample, bool pushed = false);
    /// The ends of the alarms that stood when the list was asked for, and are not on it. Pass them to add().
    std::vector<Alarm> endedBy(const std::vector<Alarm>& listed, const ListScope& scope, Instant at) const;

    const std::vector<Episode>& episodes() const { return episodes_; }
    /// The episode that this event ended, if it is an end that the book holds.
    const Episode* endedWith(const Alarm& end) const;

private:
    std::optional<size_t> add(const Alarm& alarm, bool knownResend);
    void index(const Alarm& alarm, size_t episode);
    std::optional<size_t> twinOf(const Alarm& alarm) const;
    bool happensAgain(const Alarm& alarm, size_t twin, const std::vector<size_t>& candidates) const;
    std::optional<size_t> activeRepeatedBy(const Alarm& alarm, const std::vector<size_t>& candidates) const;
    std::optional<size_t> episodeOf(const Alarm& sent) const;
    std::vector<bool> repeatedInReport(const std::vector<Alarm>& alarms);
    void settleLog(std::vector<Alarm>& alarms);
    std::optional<size_t> episodeBegunBy(const Alarm& alarm, const std::vector<size_t>& candidates) const;
    std::optional<size_t> episodeEndedBy(const Alarm& alarm, const std::vector<size_t>& candidates) const;

    std::vector<Episode> episodes_;
    QHash<PointKey, std::vector<size_t>> byPoint_;
    QHash<QString, std::vector<size_t>> seen_;        ///< The episodes of each event that the unit has told of.
    QHash<PointKey, QStringList> lastReport_;         ///< The events in the last report that spoke of each point.
    QHash<std::pair<qint64, QString>, size_t> ends_;  ///< The episode of each end, by its message and identity.
    qint64 login_ = 0;
    QHash<PointKey, std::optional<Instant>> lastStanding_;  ///< For each alarm point that has been read.
    QHash<PointKey, std::optional<WallTime>> lastPolled_;   ///< When the last poll's reading of it was sampled.
};

/// A signal's only point is 000 by the text and 001 in some firmware, so for alarms the two are one.
PointKey alarmKey(PointKey key);
/// Without its leading zeros.
QString normalSerial(const QString& serial);
/// Whether two beginnings, or two ends, of one point can be one event, whatever their times.
bool alike(const Alarm& one, const Alarm& other);

}  // namespace fsuscope
