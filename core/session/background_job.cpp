#include "core/session/background_job.h"

#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

constexpr int kReportEveryMs = 300;
constexpr int kStepsOfBar = 1000;

}  // namespace

void BackgroundJob::begin() {
    shared_.cancelled = isCancelled();
    connect(&tick_, &QTimer::timeout, this, &BackgroundJob::report);
    tick_.start(kReportEveryMs);
    worker_.run(
        this, [this] { return work_(shared_); },
        [this](const Result<>& result) {
            tick_.stop();
            finish(result);
        });
}

void BackgroundJob::report() {
    JobProgress now;
    if (const qint64 total = shared_.total, bytes = shared_.bytes; total > 0)
        now = {static_cast<int>(bytes * kStepsOfBar / total), kStepsOfBar,
               formatSize(bytes) + " / " + formatSize(total)};
    if (const int all = shared_.steps, done = shared_.stepsDone; all > 0)
        now = {done, all, QString("%1 / %2").arg(done).arg(all)};
    if (const qint64 rows = shared_.rows; rows > 0) now.doing = Tr::tr("Rows: %1").arg(rows);
    setProgress(now);
}

}  // namespace fsuscope
