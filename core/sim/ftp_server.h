#pragma once

#include <QTcpServer>

#include "core/sim/file_service.h"

namespace fsuscope::sim {

/// Plain FTP, passive and active. Data goes to the peer of the control connection and nowhere else.
class FtpServer : public QTcpServer, public FileService {
public:
    explicit FtpServer(QString root);

    Result<> open(const QString& bind, quint16 port);
    quint16 port() const override { return serverPort(); }
    void setAccount(const QString& user, const QString& password) override;
    void setDown(bool down) override;

private:
    class Client;

    QString root_;
    QString user_;
    QString password_;
    bool down_ = false;
};

}  // namespace fsuscope::sim
