#pragma once

#include <QObject>
#include <functional>
#include <optional>

namespace fsuscope {

/// Names a job to a thread that may not touch it.
enum class JobId : qint64 { None };

/// From any thread.
JobId newJobId();

struct JobProgress {
    int done = 0;
    int all = 0;  ///< 0 while it is not known.
    QString doing{};
};

/// Work of several steps on one thread, with progress and cancellation. `JobOf` gives it a result.
class Job : public QObject {
    Q_OBJECT

public:
    /// Takes the first step, unless it has begun already.
    void start();
    /// It stops at the next step at which that is safe, and still finishes with a result.
    void cancel();

    bool isCancelled() const { return cancelled_; }
    bool isFinished() const { return finished_; }
    const JobProgress& progress() const { return progress_; }

signals:
    void progressed(const fsuscope::JobProgress& progress);
    /// Once.
    void finished();

protected:
    virtual void begin() = 0;
    /// For a job that waits: it cuts the wait short. Others only look at isCancelled() between steps.
    virtual void interrupt() {}
    void setProgress(const JobProgress& progress);
    void setFinished();

private:
    JobProgress progress_;
    bool started_ = false;
    bool cancelled_ = false;
    bool finished_ = false;
};

template <typename Value>
class JobOf : public Job {
public:
    /// Nothing until it has finished.
    const std::optional<Value>& result() const { return result_; }
    /// Calls `done` with the result, unless `context` has gone by then.
    void whenFinished(const QObject* context, std::function<void(const Value&)> done) {
        connect(this, &Job::finished, context, [this, done = std::move(done)] { done(*result_); });
    }

protected:
    /// The first result stands.
    void finish(Value value) {
        if (result_) return;
        result_.emplace(std::move(value));
        setFinished();
    }

private:
    std::optional<Value> result_;
};

}  // namespace fsuscope
