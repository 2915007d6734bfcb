#pragma once

#include "core/analysis/evidence.h"

#include <deque>

namespace fsuscope::commission {

inline constexpr size_t kAttemptsKept = 1000;  ///< Of each request.

/// One request of the SC's and what came of it.
struct RequestOutcome {
    qint64 request = 0;  ///< 0 where only the reply was seen.
    qint64 reply = 0;
    std::optional<Finding> problem{};
};

/// The messages whose content the checks need.
struct NotedMessages {
    qint64 login = 0;            ///< The last that was let in.
    std::deque<qint64> lists{};  ///< The newest of those that list devices and points.
    std::vector<MessageSummary> statuses{};
    QHash<QString, std::deque<RequestOutcome>> attempts{};  ///< The newest, by the request's name.
};

/// Goes through the summaries of a session's B-interface messages, and counts them into the evidence.
Result<NotedMessages> countTraffic(SessionReader& session, Evidence& evidence);

}  // namespace fsuscope::commission
