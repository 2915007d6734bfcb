#pragma once

#include "core/link/files/download.h"
#include "core/roles/files/transfer_queue.h"
#include "core/session/session.h"

namespace fsuscope {

struct FilesStatus {
    enum class State { Closed, Connecting, Open };

    State state = State::Closed;
    FileSettings settings{};  ///< With all that was worked out filled in.
    RemotePath home{};
    std::optional<Finding> trouble{};  ///< Why the connection is closed.
};

/// The unit's file service. One connection browses while another transfers.
class FileClient : public QObject {
    Q_OBJECT
public:
    using Done = std::function<void(FileResult<>)>;

    explicit FileClient(Session& session);
    ~FileClient() override { stop(); }

    const FilesStatus& status() const { return status_; }
    TransferQueue& queue() { return queue_; }
    /// For a caller that does one thing at a time.
    void useOneConnection() { shared_ = true; }

    /// What `settings` leaves empty comes from the unit: its address, its dialect, and GET_FTP.
    void open(const FileSettings& settings, const std::optional<QString>& password, Done done);
    /// Pins the host key that was just refused.
    Result<> trustHostKey();
    void close();
    /// Ends all work, and waits until its outcome is journalled.
    void stop();

    /// Runs `job` on the browsing connection's thread.
    template <typename Value>
    void browse(std::function<FileResult<Value>(FileLink&)> job, std::function<void(FileResult<Value>)> done) {
        const auto value = std::make_shared<Value>();
        run(
            browsing_, {},
            [value, job = std::move(job)](FileLink& link) {
                return job(link).map([&](Value got) { *value = std::move(got); });
            },
            [value, done = std::move(done)](const FileResult<>& outcome, bool) {
                done(outcome.map([&] { return std::move(*value); }));
            });
    }
    /// Runs `job` on the transfer connection's thread.
    void work(const TransferProgressPtr& progress, FileConnection::Job job, Done done);
    /// The same on the browsing connection, so as not to wait for a transfer.
    void workAtOnce(const TransferProgressPtr& progress, FileConnection::Job job, Done done);
    /// The address and the host key.
    QString destination() const;
    /// Whose files these are: the FSUID, since many units share one address, or with none, the address.
    QString source() const;

    /// For Resume and View, a local file of the same size and time is reused.
    enum class Purpose { Keep, Resume, View };
    /// A file or a whole folder.
    void download(const RemotePath& path, const QString& local, Purpose purpose, TransferQueue::Done done,
                  const OutputGuard& guard = {});

signals:
    void statusChanged(const fsuscope::FilesStatus& status);

private:
    void changeAccount(const QString& user, const QString& password);
    void connectTo(const FileSettings& settings, const QString& password, Done done);
    void opened(const FileResult<>& outcome, const Done& done);
    void run(FileConnection& connection, const TransferProgressPtr& progress, FileConnection::Job job,
             FileConnection::Done done);

    Session& session_;
    FileServer server_;
    FilesStatus status_;
    int attempt_ = 0;
    bool shared_ = false;
    bool stopped_ = false;
    TransferQueue queue_;
    FileConnection browsing_;
    FileConnection transferring_;
};

}  // namespace fsuscope
