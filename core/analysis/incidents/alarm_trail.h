#pragma once

#include "core/analysis/incidents/alarm_life.h"
#include "core/analysis/incidents/detector.h"

namespace fsuscope::incidents {

/// What one unit's alarms left in its messages: every report with the SC's answer, and the readings of their points.
/// An AlarmBook has each event once, so it knows nothing of retries.
class AlarmTrail {
public:
    static bool isReport(const Observation& message);

    /// The unit's messages, in order.
    void see(const Observation& message);
    /// Each point's in order of time, and after the reports that they follow.
    void see(const Sample& sample);
    /// Whether this point's readings bear on an alarm that has been reported.
    bool watches(const Sample& sample) const;

    /// One for each episode. `failures` are the unit's, and say which reports went unanswered.
    std::vector<AlarmLife> lives(const AlarmBook& book, std::span<const Failure> failures) const;

private:
    struct Sent {
        AlarmReport report{};
        QStringList events{};  ///< Each as timedIdentity() has it.
    };

    struct Look {
        Mark mark{};
        bool standing = false;
    };

    struct Watched {
        bool alarmPoint = false;
        std::vector<Look> looks{};
    };

    void addReports(std::vector<AlarmLife>& lives, std::span<const Failure> failures) const;
    void addReadings(AlarmLife& life, Instant nextBegins) const;

    std::map<qint64, Sent> sent_;  ///< By message.
    QSet<PointKey> reported_;      ///< As alarmKey() has them.
    QHash<PointKey, Watched> points_;
};

/// The event with which an episode first shows.
inline const Alarm& openingOf(const Episode& episode) {
    return episode.begin ? *episode.begin : *episode.end;
}

}  // namespace fsuscope::incidents
