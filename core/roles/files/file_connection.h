#pragma once

#include <QElapsedTimer>

#include "core/base/worker.h"
#include "core/link/files/file_link.h"
#include "core/link/files/transfer_progress.h"

namespace fsuscope {

using TransferProgressPtr = std::shared_ptr<TransferProgress>;

/// One connection on a thread of its own. It connects when a job needs it to, and again after a break.
class FileConnection {
public:
    using Job = std::function<FileResult<>(FileLink&)>;
    /// `began` is false where the connection could not be made.
    using Done = std::function<void(const FileResult<>&, bool began)>;

    ~FileConnection() { stop(); }

    void run(const FileServer& server, const TransferProgressPtr& progress, Job job, QObject* context, Done done);
    /// Cancels the jobs so far, and then closes the connection.
    void hangUp();
    /// The same, and waits: every job has been answered when it returns.
    void stop();

private:
    FileResult<> connect(const FileServer& server);

    std::shared_ptr<std::atomic<bool>> hungUp_ = std::make_shared<std::atomic<bool>>(false);
    // Used on the worker thread only.
    std::unique_ptr<FileLink> link_;
    FileServer server_;
    FileLink::Cancelled cancelled_;
    QElapsedTimer idle_;
    std::unique_ptr<Worker> worker_;
};

}  // namespace fsuscope
