#pragma once

#include <QHash>
#include <QObject>
#include <QPointer>
#include <QThread>
#include <functional>
#include <memory>
#include <optional>
#include "core/base/mailbox.h"

namespace fsuscope {

/// A thread with an event loop that runs jobs in order. Use it from the thread that made it.
class Worker : public QObject {
public:
    /// Results come back through `answers`, in turn with its other jobs. It must outlive the worker.
    explicit Worker(const QString& name, Mailbox* answers = nullptr);
    ~Worker() override;

    void post(std::function<void()> job);

    /// A function for the worker to call once. It runs `done` with the value back here, unless `context` has gone.
    template <typename Value, typename Done>
    std::function<void(Value)> reply(QObject* context, Done done) {
        // `done` stays on this thread: what it captured may not be safe to copy or destroy on the other.
        const qint64 ticket = ++lastTicket_;
        auto slot = std::make_shared<std::optional<Value>>();
        waiting_[ticket] = [guard = QPointer<QObject>(context), slot, done = std::move(done)]() mutable {
            if (guard) done(std::move(**slot));
        };
        return [this, ticket, slot](Value value) {
            slot->emplace(std::move(value));
            answers_.post([this, ticket] { waiting_.take(ticket)(); });
        };
    }

    /// Runs `job` on the worker, then `done` with its result back here, unless `context` has gone by then.
    template <typename Job, typename Done>
    void run(QObject* context, Job job, Done done) {
        post([job = std::move(job), answer = reply<decltype(job())>(context, std::move(done))]() mutable {
            answer(job());
        });
    }

    /// Runs the jobs already posted, and ends the thread. Their results are delivered before it returns.
    void finish();

private:
    void join();

    QThread thread_;
    Mailbox inside_;
    Mailbox own_;
    Mailbox& answers_;
    QHash<qint64, std::function<void()>> waiting_;
    qint64 lastTicket_ = 0;
};

}  // namespace fsuscope
