#pragma once

#include <QTcpServer>
#include <atomic>
#include <list>
#include <mutex>

#include "core/base/result.h"

class QThread;
struct ssh_bind_struct;
struct ssh_session_struct;

namespace fsuscope::sim {

/// Serves one folder over SFTP, through libssh's server side, with a thread for each connection. It logs in to /PIC.
class SftpServer : public QTcpServer {
public:
    explicit SftpServer(QString root);
    ~SftpServer() override;

    /// The host key is made on first use. With no file for it, it is a new one each time.
    Result<> open(const QString& bind, quint16 port, const QString& keyFile);
    void setAccount(const QString& user, const QString& password);
    /// While it is down, as in a reboot, it drops its connections and takes none.
    void setDown(bool down) { down_ = down; }

protected:
    void incomingConnection(qintptr socket) override;

private:
    void serve(ssh_session_struct* session);
    bool admits(const char* user, const char* password);

    QString root_;
    ssh_bind_struct* bind_;
    std::mutex accountMutex_;
    QString user_;
    QString password_;
    std::atomic<bool> down_ = false;
    std::list<std::unique_ptr<QThread>> threads_;
};

}  // namespace fsuscope::sim
