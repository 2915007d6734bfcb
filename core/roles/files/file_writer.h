#pragma once

#include "core/roles/files/file_client.h"
#include "core/writes/write_pipeline.h"

namespace fsuscope {

struct FileOrder {
    RemotePath path{};
    RemotePath renamed{};
    QString local{};
    bool upgrade = false;  ///< Checks the unit's identity, and names the file only once it has been read back.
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

    /// Queues an upload. It enters the write pipeline when its turn comes, and again if it is resumed.
    void queue(const Write& upload, Consent consent, TransferQueue::Done done);

    QString destination() const override { return files_.destination(); }
    void identify(const Write& write, const Identified& done) override;
    void inspect(Write write, WriteDone done) override { done(std::move(write)); }
    void carryOut(const RunPtr& run, Next done) override;

signals:
    /// We have, or may have, changed the folder's contents.
    void folderChanged(const QByteArray& folder);

private:
    Session& session_;
    FileClient& files_;
};

}  // namespace fsuscope
