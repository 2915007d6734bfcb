#pragma once

#include "core/roles/files/file_client.h"
#include "core/writes/write_pipeline.h"

namespace fsuscope {

struct FileOrder {
    RemotePath path{};
    RemotePath renamed{};
    QString local{};
    bool upgrade = false;  ///< The unit is asked who it is, and a file that cannot be read back does not get its name.
    TransferProgressPtr progress{};
};

namespace remote {

Write upload(const QString& local, const RemotePath& path, bool upgrade = false);
Write rename(const RemotePath& from, const RemotePath& to);
Write removal(const RemotePath& path);

}  // namespace remote

/// The file service's part in a write.
class FileWriter : public QObject, public Writer {
    Q_OBJECT

public:
    FileWriter(Session& session, FileClient& files);

    /// An upload waits for its turn among the transfers, and takes the pipeline then, and again if it is resumed.
    void queue(const Write& upload, Consent consent, TransferQueue::Done done);

    QString destination() const override { return files_.destination(); }
    void identify(const Write& write, const Identified& done) override;
    void inspect(Write write, WriteDone done) override { done(std::move(write)); }
    void carryOut(const RunPtr& run, Next done) override;

signals:
    /// We have, or may have, changed what is in it.
    void folderChanged(const QByteArray& folder);

private:
    Session& session_;
    FileClient& files_;
};

}  // namespace fsuscope
