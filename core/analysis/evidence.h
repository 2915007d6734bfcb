#pragma once

#include "core/analysis/bus/mapping.h"
#include "core/analysis/paperwork.h"
#include "core/analysis/run_record.h"
#include "core/analysis/sc_conduct.h"
#include "core/protocol/binterface/dialect.h"
#include "core/sheet/table_reader.h"
#include "core/store/session_reader.h"

namespace fsuscope::commission {

/// How one kind of request fared.
struct Exchanges {
    int answered = 0;
    int failed = 0;
    qint64 lastReply = 0;
    std::optional<Finding> problem{};  ///< The first.
};

/// Which of the devices one kind of read has shown.
struct ReadCoverage {
    bool answered = false;             ///< At least once.
    QStringList missed{};              ///< The devices for which it failed, came back short, or was never made.
    std::optional<Finding> problem{};  ///< A failure that no other try made good.
    std::optional<Finding> lapse{};    ///< A failure that no later try made good, so what was read may be out of date.
    bool askedByDevice = false;  ///< No request for everything was answered, so the unit may have further devices.
    QHash<QString, QSet<QString>> askedByPoint{};  ///< The devices that were asked for these signals only.

    bool saw(const QString& device) const { return answered && !missed.contains(device); }
};

struct Logins {
    std::optional<MessageSummary> last{};
    Findings findings{};  ///< Those of the last, and of the answer to it.
    bool answered = false;
    int sinceRun = 0;
    int inARow = 0;        ///< Those that came one soon after another, unless the unit has settled since.
    int unproductive = 0;  ///< The last of those, with no report between or after them.
};

/// The highest that a load has been.
struct Peak {
    double percent = 0;
    MessageSummary shownBy{};
};

/// All that the checks go by. What concerns requests and replies counts from the last acceptance run on, so that a
/// mended fault clears; the LOGIN, reports and alarms count for the whole session.
struct Evidence {
    Site site{};
    const binterface::Dialect* dialect = nullptr;
    Span span{};
    bool timed = false;  ///< Its messages have real dates and times.
    std::optional<RunRecord> run{};
    std::optional<sheet::Tables> thresholdTemplate{};
    PointList design{};

    qint64 messages = 0;    ///< From the unit …
    qint64 understood = 0;  ///< … and those of them that are B-interface messages.
    qint64 lastMessage = 0;
    Findings findings{};  ///< The first of each kind, with the number of all.
    QHash<QString, Exchanges> requests{};
    std::map<binterface::Operation, ReadCoverage> reads{};  ///< Those that name devices.
    std::optional<MessageSummary> slowest{};
    std::optional<MessageSummary> largest{};
    qint64 verifiedTokens = 0;
    qint64 tokenMessage = 0;
    std::map<Role, Peak> loads{};

    Logins logins{};
    ScConduct sc{};  ///< Of the whole session.
    /// The longest time for which the unit was heard from and sent no data report, and what ended it.
    qint64 longestQuietMs = 0;
    qint64 quietMessage = 0;
    qint64 dataReports = 0;
    qint64 listenedMs = 0;  ///< Since it began to report.
    qint64 watchedMs = 0;   ///< For how long it was heard from, without the gaps.

    QStringList roster{};                                   ///< The devices that it says it has.
    std::vector<std::pair<PointKey, qint64>> duplicates{};  ///< With the message that has it twice.
    QSet<qint64> garbled{};                                 ///< The messages that have text where a number belongs.
    QHash<PointKey, int> alarmLevels{};                     ///< Of the points whose latest reading gives one.
    qsizetype watchedMeters = 0;                            ///< Those followed for long enough to move …
    std::vector<PointKey> stuck{};                          ///< … and those of them that did not.
    QSet<PointKey> justCrossed{};  ///< Beyond a threshold, for so short a time that an alarm may yet come.

    mapping::Comparison mapping{};  ///< Of the last minutes in which the bus was heard, even before the run.
    discharge::Survey batteries{};  ///< Of the whole session.

    ReadCoverage read(binterface::Operation operation) const;
};

/// `names` is what the user has imported, and may be empty.
Result<Evidence> gatherEvidence(SessionReader& session, const Dictionary& names, const Paperwork& paperwork = {});

}  // namespace fsuscope::commission
