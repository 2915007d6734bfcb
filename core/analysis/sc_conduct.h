#pragma once

#include <QHash>

#include "core/conversation/entry.h"

namespace fsuscope::commission {

/// A request of the unit's that went to its real SC, and what came of it.
struct ScExchange {
    qint64 request = 0;
    Instant at = 0;
    QString name{};
    ScAnswer answer{};  ///< None where the session does not show it.
    QString why{};      ///< The SC's result, or how the call failed.
};

/// How the real SC behaved, in a relayed session or a capture. Our own answers as the SC are no part of it.
struct ScConduct {
    qint64 requests = 0;
    qint64 accepted = 0;
    std::optional<ScExchange> firstAccepted{};
    std::optional<ScExchange> last{};     ///< The last whose fate is known.
    std::optional<ScExchange> login{};    ///< The last LOGIN.
    std::optional<ScExchange> slowest{};  ///< Of those that it answered.
    QHash<qint64, ScExchange> alarmReports{};
    std::map<QString, std::pair<ScExchange, qint64>> otherFailures{};  ///< The first of each message, and how many.
    std::vector<Span> troubles{};  ///< From a request that it did not accept to the next that it did.
    Instant lastSeen = 0;
    qint64 calls = 0;  ///< To the unit.
    qint64 lastCall = 0;
    /// Why its calls may not come through us.
    std::optional<Finding> detour{};

    /// Whether the unit may have been held up by its SC at some time in `span`.
    bool heldUp(Span span) const;
};

/// Takes a session's B-interface messages in order.
class ScConductCounter {
public:
    explicit ScConductCounter(ScConduct& conduct) : sc_(conduct) {}

    /// Takes the findings on how the call to the SC failed out of `findings`, since they are not the unit's.
    void addRequest(const MessageSummary& message, bool isLogin, bool hasAlarms, Findings& findings);
    /// False if it answers no such request.
    bool addAnswer(const MessageSummary& message, const Findings& findings);
    void addCall(const MessageSummary& message);
    void note(const Finding& finding);
    /// Whether the SC has failed the unit since this was last asked.
    bool takeFailure() { return std::exchange(failed_, false); }

private:
    void conclude(const ScExchange& exchange);

    ScConduct& sc_;
    QHash<qint64, ScExchange> open_;
    bool failed_ = false;
};

/// Whether the other party is a real SC: the message was relayed, or read from a file.
inline bool involvesRealSc(const MessageSummary& message) {
    return message.relayed || message.place != 0;
}

}  // namespace fsuscope::commission
