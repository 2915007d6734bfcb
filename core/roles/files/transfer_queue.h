#pragma once

#include <QTimer>

#include "core/roles/files/file_connection.h"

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

/// Runs transfers one at a time, in order. One that failed or was cancelled can be run again.
class TransferQueue : public QObject {
    Q_OBJECT
public:
    /// An error among the notes fails the transfer too.
    using Finish = std::function<void(const FileResult<>&, const Findings& notes)>;
    using Start = std::function<void(const TransferProgressPtr&, const Finish&)>;
    /// Called once, when it first ends.
    using Done = std::function<void(Transfer)>;

    TransferQueue();

    void add(Transfer transfer, Start start, Done done);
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
        Start start;
        Done done;
        bool resuming = false;
    };

    Item* find(qint64 id);
    void startNext();
    void measure();
    void end(qint64 id, const FileResult<>& outcome, const Findings& notes);

    std::vector<Item> items_;
    qint64 lastId_ = 0;
    qint64 running_ = 0;
    TransferProgressPtr progress_;
    QElapsedTimer since_;
    QTimer tick_;
};

}  // namespace fsuscope
