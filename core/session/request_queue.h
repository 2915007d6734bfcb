#pragma once

#include <QDeadlineTimer>
#include <QPointer>
#include <QTimer>
#include <algorithm>
#include <climits>
#include <functional>
#include <list>
#include <optional>
#include <utility>

namespace fsuscope {

enum class Priority {
    Relayed,  ///< Another's request, which we only pass on. It waits for no rest of ours.
    User,
    Background,
};

/// The requests of one link, from when they are asked for until their callers have a reply. It decides whose turn it
/// is and when a reply is overdue. Its owner sends the bytes, and says which request a reply answers.
///
/// The queue gives each request to `send` once and never repeats it, so a write cannot leave twice because of it. Each
/// caller is answered once. A reference to a request is valid until that request ends.
template <typename Request, typename Reply>
class RequestQueue {
public:
    using Done = std::function<void(const Reply&)>;

    struct Protocol {
        /// It is this request's turn. End it with finish(), now or later.
        std::function<void(Request&)> send{};
        /// The time given to await() has passed. Call finish(), or await() again.
        std::function<void(Request&)> timedOut{};
        /// How much longer the first in line must wait, for a reason of the protocol's. Those behind it wait too.
        std::function<int(const Request&)> holdMs{};
    };

    explicit RequestQueue(Protocol protocol) : protocol_(std::move(protocol)) {
        for (QTimer* timer : {&turn_, &timeout_}) {
            timer->setSingleShot(true);
            timer->setTimerType(Qt::PreciseTimer);
        }
        QObject::connect(&turn_, &QTimer::timeout, &turn_, [this] { sendNext(); });
        QObject::connect(&timeout_, &QTimer::timeout, &timeout_, [this] { timeOutFirst(); });
    }

    /// It leaves from the event loop, once nothing else is in flight.
    void add(Request request, Done done) { enqueue({std::move(request), std::move(done)}); }
    /// Requests go in the order of their priorities. If `caller` is destroyed, a request that still waits is
    /// not sent, and `done` is not called.
    void add(Request request, Priority priority, QObject* caller, Done done) {
        enqueue({std::move(request), std::move(done), priority, QPointer(caller)});
    }
    /// For a protocol that numbers its requests, and so sends each at once: any number of them may be in flight.
    void addSent(Request request, qint64 timeoutMs, Done done) {
        inFlight_.push_back({std::move(request), std::move(done)});
        await(inFlight_.back().request, timeoutMs);
    }

    /// The oldest request in flight that passes the test, or null.
    template <typename Test>
    Request* find(Test test) {
        const auto found = std::ranges::find_if(inFlight_, test, &Item::request);
        return found == inFlight_.end() ? nullptr : &found->request;
    }
    /// The oldest in flight, or null.
    Request* current() { return inFlight_.empty() ? nullptr : &inFlight_.front().request; }
    const Request* current() const { return inFlight_.empty() ? nullptr : &inFlight_.front().request; }

    /// Starts, or restarts, the time that a request in flight has for its reply.
    void await(const Request& request, qint64 timeoutMs) {
        if (const auto item = itemOf(request); item != inFlight_.end())
            item->deadline.setRemainingTime(timeoutMs, Qt::PreciseTimer);
        watchDeadlines();
    }

    /// Ends a request in flight, and answers its caller.
    void finish(const Request& request, const Reply& reply) {
        const auto item = itemOf(request);
        if (item == inFlight_.end()) return;
        std::list<Item> ended;
        ended.splice(ended.end(), inFlight_, item);
        watchDeadlines();
        scheduleTurn();
        ended.front().answer(reply);
    }

    /// For so long, no request of this priority or a lower one leaves. It never shortens a rest.
    void rest(qint64 ms, Priority from = Priority::User) {
        const QDeadlineTimer end(ms, Qt::PreciseTimer);
        backgroundRest_ = std::max(backgroundRest_, end);
        if (from == Priority::User) userRest_ = std::max(userRest_, end);
    }

    /// Ends those that have not left. Those in flight are still waited for.
    void cancelWaiting(const Reply& reply) {
        for (const Item& item : std::exchange(waiting_, {})) item.answer(reply);
    }

    /// For a link that has closed: ends those in flight, each with the reply that `lost` makes for it.
    void failInFlight(const std::function<Reply(const Request&)>& lost) {
        const std::list<Item> ended = std::exchange(inFlight_, {});
        watchDeadlines();
        scheduleTurn();
        for (const Item& item : ended) item.answer(lost(item.request));
    }

private:
    struct Item {
        Request request;
        Done done;
        Priority priority = Priority::User;
        std::optional<QPointer<QObject>> caller{};
        QDeadlineTimer deadline{QDeadlineTimer::Forever};

        bool callerHasGone() const { return caller && caller->isNull(); }
        void answer(const Reply& reply) const {
            if (!callerHasGone()) done(reply);
        }
    };

    auto itemOf(const Request& request) {
        return std::ranges::find_if(inFlight_, [&](const Item& item) { return &item.request == &request; });
    }

    void enqueue(Item item) {
        const auto place =
            std::ranges::find_if(waiting_, [&](const Item& other) { return other.priority > item.priority; });
        waiting_.insert(place, std::move(item));
        scheduleTurn();
    }

    void scheduleTurn() {
        if (!waiting_.empty()) turn_.start(0);
    }

    int waitMs(const Item& item) const {
        if (item.priority == Priority::Relayed) return 0;
        const QDeadlineTimer& rest = item.priority == Priority::User ? userRest_ : backgroundRest_;
        return std::max(static_cast<int>(rest.remainingTime()), protocol_.holdMs ? protocol_.holdMs(item.request) : 0);
    }

    void sendNext() {
        waiting_.remove_if(std::mem_fn(&Item::callerHasGone));
        if (!inFlight_.empty() || waiting_.empty()) return;
        if (const int wait = waitMs(waiting_.front()); wait > 0) return turn_.start(wait);
        inFlight_.splice(inFlight_.end(), waiting_, waiting_.begin());
        protocol_.send(inFlight_.back().request);
    }

    auto firstDue() {
        return std::min_element(inFlight_.begin(), inFlight_.end(),
                                [](const Item& one, const Item& other) { return one.deadline < other.deadline; });
    }

    void watchDeadlines() {
        const auto first = firstDue();
        if (first == inFlight_.end() || first->deadline.isForever()) return timeout_.stop();
        timeout_.start(static_cast<int>(std::min<qint64>(first->deadline.remainingTime(), INT_MAX)));
    }

    void timeOutFirst() {
        const auto first = firstDue();
        const bool overdue = first != inFlight_.end() && first->deadline.hasExpired();
        if (overdue) first->deadline = QDeadlineTimer(QDeadlineTimer::Forever);
        watchDeadlines();
        if (overdue) protocol_.timedOut(first->request);
    }

    Protocol protocol_;
    std::list<Item> waiting_;
    std::list<Item> inFlight_;
    QDeadlineTimer userRest_;
    QDeadlineTimer backgroundRest_;
    QTimer turn_;
    QTimer timeout_;
};

}  // namespace fsuscope
