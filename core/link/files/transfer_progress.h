#pragma once

#include <QtGlobal>
#include <atomic>

#include "core/base/output_guard.h"

namespace fsuscope {

/// A transfer's progress, shared between the thread that does it and the one that shows it.
struct TransferProgress {
    std::atomic<qint64> bytes = 0;
    std::atomic<qint64> totalBytes = 0;
    std::atomic<qint64> resumedBytes = 0;   ///< Those of `bytes` that were there already.
    std::atomic<qint64> readBackBytes = 0;  ///< Of an upload, fetched again to be compared.
    std::atomic<qint64> files = 0;
    std::atomic<qint64> totalFiles = 0;
    std::atomic<bool> cancelled = false;
    bool resuming = false;  ///< A local file of the same size and time is taken to be there already.
    OutputGuard guard{};    ///< What a download may replace.
};

}  // namespace fsuscope
