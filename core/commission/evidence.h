#pragma once

#include "core/commission/paperwork.h"
#include "core/commission/run_record.h"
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

/// All that the checks go by. What concerns requests and replies counts from the last acceptance run on, so that a
/// mended fault clears; the LOGIN, reports and alarms count for the whole session.
struct Evidence {
    Site site{};
    const binterface::Dialect* dialect = nullptr;
    Span span{};
    bool timed = false;  ///< Its messages have real dates and times.
    std::optional<RunRecord> run{};
    std::optional<sheet::Tables> thresholdTemplate{};

    qint64 messages = 0;  ///< From the unit.
    qint64 lastMessage = 0;
    Findings findings{};  ///< The first of each kind, with the number of all.
    QHash<QString, Exchanges> requests{};
    std::optional<MessageSummary> slowest{};
    std::optional<MessageSummary> largest{};
    qint64 verifiedTokens = 0;
    qint64 tokenMessage = 0;

    std::optional<MessageSummary> login{};  ///< The last.
    Findings loginFindings{};
    int logins = 0;
    /// The longest time for which the unit was heard from and sent no data report, and what ended it.
    qint64 longestQuietMs = 0;
    qint64 quietMessage = 0;
    qint64 listenedMs = 0;

    QStringList roster{};                                   ///< The devices that it says it has.
    std::vector<std::pair<PointKey, qint64>> duplicates{};  ///< With the message that has it twice.
    qsizetype watchedMeters = 0;                            ///< Those followed for long enough to move …
    std::vector<PointKey> stuck{};                          ///< … and those of them that did not.
};

/// `names` is what the user has imported, and may be empty, as may the path of the operator's threshold table.
Result<Evidence> gatherEvidence(SessionReader& session, const Dictionary& names, const QString& templateFile = {});
Result<Evidence> gatherEvidence(SessionReader& session, const Dictionary& names, const Paperwork& paperwork);

}  // namespace fsuscope::commission
