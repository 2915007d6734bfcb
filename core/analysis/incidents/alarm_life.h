#pragma once

#include "core/analysis/incidents/history.h"
#include "core/base/result.h"

namespace fsuscope {
class SessionReader;
}

namespace fsuscope::incidents {

/// What the SC made of a report. Unseen is where the recording cannot show it, as a log of one direction cannot.
enum class ScAnswer { Unseen, Unanswered, Refused, Accepted };

QString answerName(ScAnswer answer);

/// One sending of an alarm's BEGIN or END.
struct AlarmReport {
    Instant at = 0;
    qint64 message = 0;
    ScAnswer answer = ScAnswer::Unseen;
    qint64 reply = 0;
    QString result{};              ///< The SC's number and cause.
    std::optional<Fault> fault{};  ///< Why there was no answer.
    bool toUs = false;             ///< FSU Scope was the SC.
};

/// An acceptance if there was one, else the last answer that was seen.
ScAnswer outcomeOf(const std::vector<AlarmReport>& reports);

/// Readings of an alarm's point that say the same.
struct PointReadings {
    Mark first{};
    Mark last{};
    int count = 0;

    void add(Mark reading);
    qint64 lengthMs() const { return last.at - first.at; }
};

enum class Agreement { NotRead, Agrees, Differs };

QString agreementName(Agreement agreement);
QString agreementLabel(Agreement agreement);

/// An alarm, each report of it, and what its point read meanwhile.
struct AlarmLife {
    Episode episode{};
    std::vector<AlarmReport> begins{};
    std::vector<AlarmReport> ends{};
    PointReadings shown{};      ///< In alarm while it stood.
    PointReadings denied{};     ///< Normal while it stood, and not in alarm again.
    PointReadings lingering{};  ///< Still in alarm after its END.
    PointReadings cleared{};    ///< Normal after its END.

    Agreement agreement() const;
    /// The worse of its BEGIN's and its END's outcome, or nothing where it was never reported.
    std::optional<ScAnswer> delivery() const;
    /// The same in a few words, with the number of retries.
    QString deliveryLabel() const;
    /// In order of time.
    std::vector<Clue> steps() const;
};

/// One for each episode of the session's chosen unit, in the order of Site::episodes().
Result<std::vector<AlarmLife>> readAlarmLives(SessionReader& session);

}  // namespace fsuscope::incidents
