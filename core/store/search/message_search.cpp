#include "core/store/search/message_search.h"

#include <QDeadlineTimer>

#include "core/store/search/message_matcher.h"
#include "core/store/session_export.h"

namespace fsuscope {

MessageSearch::MessageSearch(Filter filter, MessageFilter among, qint64 after)
    : filter_(std::move(filter)), among_(std::move(among)), lastId_(after) {}

MessageSearch::~MessageSearch() = default;

Result<> MessageSearch::begin(SessionReader& session) {
    auto ids = session.messageIds(among_, lastId_);
    if (!ids) return failure(ids.error());
    if (!filter_.isEmpty()) {
        const auto kept = namesOf(session);
        if (!kept) return failure(kept.error());
        Dictionary names = importedNames();
        names.overlay(*kept);
        matcher_ = std::make_unique<MessageMatcher>(filter_, std::move(names));
    }
    if (!ids->empty()) lastId_ = std::ranges::max(*ids);
    candidates_ = std::move(*ids);
    return {};
}

Result<MessageSearch::Step> MessageSearch::next(SessionReader& session, int milliseconds) {
    if (const Result<> begun = candidates_ ? Result<>() : begin(session); !begun) return failure(begun.error());
    const std::vector<qint64>& candidates = *candidates_;
    Step step{.total = std::ssize(candidates), .lastId = lastId_};
    if (!matcher_ && std::exchange(searched_, candidates.size()) == 0) step.ids = candidates;
    const QDeadlineTimer deadline(milliseconds, Qt::PreciseTimer);
    const Result<> read = session.withTables([&](store::Database& tables) {
        const MessageMatcher::Loader load = [&](StoredMessage& message) { store::readContent(tables, message); };
        while (searched_ < candidates.size()) {
            const qint64 id = candidates[searched_++];
            auto summary = store::readSummary(tables, id);
            if (summary && matcher_->matches({std::move(*summary)}, session.frameOptions(), load))
                step.ids.push_back(id);
            if (deadline.hasExpired()) break;
        }
    });
    step.searched = static_cast<qint64>(searched_);
    return read.map([&] { return std::move(step); });
}

Result<> searchSession(SessionReader& session, const Filter& filter,
                       const std::function<bool(const std::vector<qint64>&)>& visit) {
    for (MessageSearch search(filter);;) {
        const auto step = search.next(session);
        if (!step) return failure(step.error());
        if ((!step->ids.empty() && !visit(step->ids)) || step->finished()) return {};
    }
}

}  // namespace fsuscope
