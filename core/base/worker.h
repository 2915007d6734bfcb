#pragma once

#include <QObject>
#include <QPointer>
#include <QThread>
#include <functional>
#include <memory>

namespace fsuscope {

/// A thread with an event loop that runs jobs in order. Use it from the thread that made it.
class Worker : public QObject {
public:
    explicit Worker(const QString& name);
    ~Worker() override;

    void post(std::function<void()> job);

    /// Runs `job` on the worker, then `done` with its result back here, unless `context` has gone by then.
    template <typename Job, typename Done>
    void run(QObject* context, Job job, Done done) {
        // `done` stays on this thread: what it captured may not be safe to copy or destroy on the other.
        const qint64 ticket = ++lastTicket_;
        auto result = std::make_shared<std::optional<decltype(job())>>();
        waiting_[ticket] = [guard = QPointer<QObject>(context), result, done = std::move(done)]() mutable {
            if (guard) done(std::move(**result));
        };
        post([this, ticket, result, job = std::move(job)]() mutable {
            result->emplace(job());
            QMetaObject::invokeMethod(
                this, [this, ticket] { waiting_.take(ticket)(); }, Qt::QueuedConnection);
        });
    }

    /// Runs the jobs already posted, and ends the thread. Their results are delivered before it returns.
    void finish();

private:
    void join();

    QThread thread_;
    std::unique_ptr<QObject> inside_;
    QHash<qint64, std::function<void()>> waiting_;
    qint64 lastTicket_ = 0;
};

}  // namespace fsuscope
