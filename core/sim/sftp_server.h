#pragma once

#include <QTcpServer>
#include <atomic>
#include <list>
#include <mutex>

#include "core/sim/file_service.h"

class QThread;
struct ssh_bind_struct;
struct ssh_session_struct;

namespace fsuscope::sim {

/// SFTP through libssh's server side, with a thread for each connection.
class SftpServer : public QTcpServer, public FileService {
public:
    explicit SftpServer(QString root);
    ~SftpServer() override;

    /// The host key is made on first use. With no file for it, it is a new one each time.
    Result<> open(const QString& bind, quint16 port, const QString& keyFile);
    quint16 port() const override { return serverPort(); }
    void setAccount(const QString& user, const QString& password) override;
    void setDown(bool down) override { down_ = down; }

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
