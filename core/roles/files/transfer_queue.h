#pragma once

#include "core/roles/files/transfer.h"

namespace fsuscope {

/// Runs transfers one at a time, in order. One that failed or was cancelled can be run again.
class TransferQueue : public QObject {
    Q_OBJECT
public:
    /// Called once, when the transfer first ends.
    using Done = std::function<void(Transfer)>;

    void add(Transfer transfer, TransferJob::Start start, Done done);
    void cancel(qint64 id);
    void cancelAll(std::optional<Transfer::Kind> only = {});
    void resume(qint64 id);
    void clearEnded();
    std::vector<Transfer> transfers() const;

signals:
    /// Also a few times a second while one runs.
    void changed(const std::vector<fsuscope::Transfer>& transfers);

private:
    struct Item {
        Transfer transfer;
        TransferJob::Start start;
        Done done;
        bool resuming = false;
    };

    Item* find(qint64 id);
    void startNext();
    void end(const Transfer& ended);

    std::vector<Item> items_;
    qint64 lastId_ = 0;
    TransferJob* running_ = nullptr;  ///< A child of ours.
};

}  // namespace fsuscope
