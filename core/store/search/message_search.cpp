#include "core/store/search/message_search.h"

#include <QDeadlineTimer>
#include <QThread>
#include <atomic>
#include <future>

#include "core/store/schema.h"
#include "core/store/search/expression.h"
#include "core/store/search/message_matcher.h"
#include "core/store/session_export.h"
#include "core/store/site_tables.h"

namespace fsuscope {
namespace {

constexpr qsizetype kMessagesPerThread = 4096;
constexpr int kMostSearchThreads = 4;

/// The messages of one step. Each thread takes the next few, until the time is up.
class SharedScan {
public:
    SharedScan(std::span<const qint64> ids, size_t share, int milliseconds)
        : ids_(ids), share_(share), deadline_(milliseconds, Qt::PreciseTimer) {}

    /// Gives the places in `ids` of those that match.
    std::vector<size_t> run(store::Database& tables, MessageMatcher& matcher, const frames::Options& options) {
        const MessageMatcher::Loader load = [&](StoredMessage& message) { store::readContent(tables, message); };
        std::vector<size_t> found;
        do {
            const size_t first = next_.fetch_add(share_);
            for (size_t i = first; i < std::min(first + share_, ids_.size()); ++i) {
                auto summary = store::readSummary(tables, ids_[i]);
                if (summary && matcher.matches({std::move(*summary)}, options, load)) found.push_back(i);
            }
        } while (done() < ids_.size() && !deadline_.hasExpired());
        return found;
    }

    /// The same on another thread, which needs a connection of its own.
    std::future<std::vector<size_t>> start(const QString& file, MessageMatcher& matcher,
                                           const frames::Options& options) {
        return std::async(std::launch::async, [this, file, &matcher, options, zone = Zone::inForce()] {
            const ZoneScope scope(zone);
            store::Database tables(file, store::Database::Access::Read);
            store::prepareForReading(tables);
            std::vector<size_t> found;
            tables.transaction([&] { found = run(tables, matcher, options); });
            return found;
        });
    }

    size_t done() const { return std::min(next_.load(), ids_.size()); }

private:
    std::span<const qint64> ids_;
    size_t share_;
    QDeadlineTimer deadline_;
    std::atomic<size_t> next_ = 0;
};

QString fileOfTables(store::Database& tables) {
    store::Query row = tables.query("PRAGMA database_list");
    return row.next() ? row.text(2) : QString();
}

void learnConfiguredNames(store::Database& tables, MessageMatcher& matcher) {
    if (const auto first = store::readUnit(tables, {})) matcher.configure(first->id, store::readDevices(tables, {}));
    for (const UnitInfo& unit : store::readOtherUnits(tables))
        matcher.configure(unit.id, store::readDevices(tables, unit.id));
}

}  // namespace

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
        const qsizetype most = std::clamp(QThread::idealThreadCount(), 1, kMostSearchThreads);
        const qsizetype threads = std::clamp<qsizetype>(std::ssize(*ids) / kMessagesPerThread, 1, most);
        MessageMatcher matcher(filter_, std::move(names));
        if (filter_.root()->has([](const auto& part) { return part.kind == search::Expression::Kind::Word; })) {
            const Result<> read =
                session.withTables([&](store::Database& tables) { learnConfiguredNames(tables, matcher); });
            if (!read) return failure(read.error());
        }
        matchers_.assign(static_cast<size_t>(threads), matcher);
    }
    if (!ids->empty()) lastId_ = std::ranges::max(*ids);
    candidates_ = std::move(*ids);
    return {};
}

Result<MessageSearch::Step> MessageSearch::next(SessionReader& session, int milliseconds) {
    if (const Result<> begun = candidates_ ? Result<>() : begin(session); !begun) return failure(begun.error());
    const std::vector<qint64>& candidates = *candidates_;
    Step step{.total = std::ssize(candidates), .lastId = lastId_};
    if (matchers_.empty() && std::exchange(searched_, candidates.size()) == 0) step.ids = candidates;
    const auto work = [&](store::Database& tables) { step.ids = scanOn(tables, session.frameOptions(), milliseconds); };
    const Result<> read = searched_ < candidates.size() ? session.withTables(work) : Result<>();
    step.searched = static_cast<qint64>(searched_);
    return read.map([&] { return std::move(step); });
}

std::vector<qint64> MessageSearch::scanOn(store::Database& tables, const frames::Options& options, int milliseconds) {
    const std::span<const qint64> rest = std::span(*candidates_).subspan(searched_);
    SharedScan scan(rest, matchers_.size() > 1 ? 64 : 1, milliseconds);
    std::vector<std::future<std::vector<size_t>>> others;
    for (size_t i = 1; i < matchers_.size(); ++i)
        others.push_back(scan.start(fileOfTables(tables), matchers_[i], options));
    std::vector<size_t> places = scan.run(tables, matchers_.front(), options);
    for (auto& other : others) std::ranges::copy(other.get(), std::back_inserter(places));
    std::ranges::sort(places);
    searched_ += scan.done();
    std::vector<qint64> ids;
    for (const size_t place : places) ids.push_back(rest[place]);
    return ids;
}

Result<> searchSession(SessionReader& session, const Filter& filter,
                       const std::function<bool(const std::vector<qint64>&)>& visit) {
    for (MessageSearch search(filter, {.unit = session.chosenUnit()});;) {
        const auto step = search.next(session);
        if (!step) return failure(step.error());
        if ((!step->ids.empty() && !visit(step->ids)) || step->finished()) return {};
    }
}

}  // namespace fsuscope
