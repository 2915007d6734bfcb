#pragma once

#include <QTimer>
#include <atomic>

#include "core/base/result.h"
#include "core/base/worker.h"
#include "core/session/job.h"

namespace fsuscope {

/// What blocking work shares with the thread that waits for it.
struct Progress {
    std::atomic<qint64> rows = 0;
    std::atomic<qint64> bytes = 0;
    std::atomic<qint64> total = 0;  ///< Of bytes, where it is known.
    std::atomic<int> steps = 0;     ///< For work that counts neither, such as a job's sites.
    std::atomic<int> stepsDone = 0;
    std::atomic<bool> cancelled = false;

    /// Gives whether to go on.
    bool step(int done, int all) {
        steps = all;
        stepsDone = done;
        return !cancelled;
    }
};

/// A job that blocks, such as reading a capture or writing a report, on a thread of its own. It reports its progress a
/// few times a second. Deleting it cancels the work, and waits for it.
class BackgroundJob : public JobOf<Result<>> {
public:
    using Work = std::function<Result<>(Progress&)>;

    explicit BackgroundJob(Work work) : work_(std::move(work)) {}
    ~BackgroundJob() override { shared_.cancelled = true; }

private:
    void begin() override;
    void interrupt() override { shared_.cancelled = true; }
    void report();

    Work work_;
    Progress shared_;
    QTimer tick_;
    Worker worker_{"task"};
};

}  // namespace fsuscope
