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
    std::atomic<bool> cancelled = false;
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
