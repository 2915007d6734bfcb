#include "core/session/job.h"

#include <atomic>

namespace fsuscope {

JobId newJobId() {
    static std::atomic<qint64> last = 0;
    return JobId(++last);
}

void Job::start() {
    if (!std::exchange(started_, true)) begin();
}

void Job::cancel() {
    if (!finished_ && !std::exchange(cancelled_, true) && started_) interrupt();
}

void Job::setProgress(const JobProgress& progress) {
    progress_ = progress;
    emit progressed(progress_);
}

void Job::setFinished() {
    finished_ = true;
    emit finished();
}

}  // namespace fsuscope
