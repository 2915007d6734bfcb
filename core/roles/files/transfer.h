#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include "core/roles/files/file_connection.h"
#include "core/session/job.h"

namespace fsuscope {

struct Transfer {
    enum class Kind { Download, Upload, Gaps, Bundle };
    enum class State { Waiting, Running, Done, Failed, Cancelled };

    Kind kind = Kind::Download;
    QString remote{};
    QString local{};
    bool quiet = false;  ///< It only fetches a file for viewing, so it leaves the list once it is done.
    qint64 id = 0;
    State state = State::Waiting;
    qint64 bytes = 0;
    qint64 totalBytes = 0;
    qint64 resumedBytes = 0;
    qint64 readBackBytes = 0;
    qint64 files = 0;
    qint64 totalFiles = 0;
    double bytesPerSecond = 0;
    std::optional<Finding> problem{};
    Findings notes{};

    bool ended() const { return state >= State::Done; }
    QString stateName() const;
    QString stateLabel() const;
    /// How much has been done: bytes, and files where there are several.
    QString amountText() const;
};

/// One try at a transfer. Its result is the transfer as it ended.
class TransferJob : public JobOf<Transfer> {
public:
    /// An error among the notes fails the transfer too.
    using Finish = std::function<void(const FileResult<>&, const Findings& notes)>;
    using Start = std::function<void(const TransferProgressPtr&, const Finish&)>;

    /// `resuming` is for a try after the first.
    TransferJob(Transfer transfer, Start start, bool resuming);

    /// As it stood at the last report of progress.
    const Transfer& transfer() const { return transfer_; }

private:
    void begin() override;
    void interrupt() override { shared_->cancelled = true; }
    void measure();
    void end(const FileResult<>& outcome, const Findings& notes);

    Transfer transfer_;
    Start start_;
    TransferProgressPtr shared_ = std::make_shared<TransferProgress>();
    QElapsedTimer since_;
    QTimer tick_;
};

}  // namespace fsuscope
