#pragma once

#include "core/store/search/filter.h"
#include "core/store/session_reader.h"

namespace fsuscope {

class MessageMatcher;

/// Searches a session a step at a time, so that rows can be shown as they are found and the file can be asked other
/// things in between. To cancel it, ask for no further step. Use it from one thread at a time.
/// A step of a long search works on several threads, none of which outlives it.
class MessageSearch {
public:
    static constexpr int kStepMs = 50;

    struct Step {
        std::vector<qint64> ids{};  ///< Found in this step. They follow those of the step before.
        qint64 searched = 0;        ///< So far, of `total`.
        qint64 total = 0;
        /// The highest id among the `total`, or else `after`. In a live session, the next search can go on after it.
        qint64 lastId = 0;

        bool finished() const { return searched == total; }
    };

    /// Among the messages that SessionReader::messageIds(among, after) gives at the first step, and in that order.
    explicit MessageSearch(Filter filter, MessageFilter among = {}, qint64 after = 0);
    ~MessageSearch();

    /// Works for about that long, and on one message at least. An empty filter finishes in one step.
    Result<Step> next(SessionReader& session, int milliseconds = kStepMs);

private:
    Result<> begin(SessionReader& session);
    std::vector<qint64> scanOn(store::Database& tables, const frames::Options& options, int milliseconds);

    Filter filter_;
    MessageFilter among_;
    qint64 lastId_;
    std::optional<std::vector<qint64>> candidates_;
    size_t searched_ = 0;
    std::vector<MessageMatcher> matchers_;  ///< One for each thread, and none for an empty filter.
};

/// Gives `visit` the ids that each step finds, if any, and stops when that returns false. Once a unit has been
/// chosen by its FSUID, only its messages are searched.
Result<> searchSession(SessionReader& session, const Filter& filter,
                       const std::function<bool(const std::vector<qint64>&)>& visit);

}  // namespace fsuscope
