#include "core/sim/ftp_server.h"

#include <QDateTime>
#include <QDir>
#include <QNetworkProxy>
#include <QPointer>
#include <QTcpSocket>

#include <QBuffer>
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/link/address.h"

namespace fsuscope::sim {
namespace {

constexpr qint64 kLongestCommand = 4096;
constexpr qint64 kChunk = 256 * 1024;

QString stampOf(const QFileInfo& file) {
    return file.lastModified().toUTC().toString("yyyyMMddHHmmss");
}

QString lineOf(const QFileInfo& file, const QByteArray& verb) {
    if (verb == "NLST") return file.fileName();
    if (verb == "MLSD")
        return QString("type=%1;size=%2;modify=%3; ")
                   .arg(file.isDir() ? "dir" : "file")
                   .arg(file.size())
                   .arg(stampOf(file)) +
               file.fileName();
    return longNameOf(file);
}

}  // namespace

class FtpServer::Client : public QObject {
public:
    Client(const FtpServer& server, QTcpSocket* control) : QObject(control), server_(server), control_(control) {
        connect(control, &QTcpSocket::readyRead, this, &Client::readCommands);
        connect(control, &QTcpSocket::disconnected, control, &QObject::deleteLater);
        connect(&passive_, &QTcpServer::newConnection, this, [this] {
            QTcpSocket* caller = passive_.nextPendingConnection();
            caller->peerAddress().isEqual(control_->peerAddress()) && !data_ ? useData(caller) : caller->deleteLater();
        });
        passive_.setProxy(QNetworkProxy::NoProxy);
        reply("220 FSU Scope simulator");
    }

    ~Client() override { dropData(); }

private:
    void reply(const QString& line) const { control_->write(line.toUtf8() + "\r\n"); }
    void conclude(bool done) const { reply(done ? "250 Done" : "550 No such file, or it cannot be done"); }

    void readCommands() {
        while (control_->canReadLine()) {
            QByteArray line = control_->readLine();
            while (line.endsWith('\n') || line.endsWith('\r')) line.chop(1);
            const QByteArray verb = line.split(' ').first().toUpper();
            obey(verb, QString::fromUtf8(line.mid(verb.size() + 1)));
        }
        if (control_->bytesAvailable() > kLongestCommand) control_->abort();
    }

    void obey(const QByteArray& verb, const QString& argument) {
        if (verb == "USER") {
            user_ = argument;
            return reply("331 Password");
        }
        if (verb == "PASS")
            return reply((admitted_ = user_ == server_.user_ && argument == server_.password_) ? "230 Logged in"
                                                                                               : "530 Login incorrect");
        if (verb == "QUIT") {
            reply("221 Bye");
            return control_->disconnectFromHost();
        }
        if (!admitted_) return reply("530 Log in first");
        if (verb == "TYPE" || verb == "NOOP" || verb == "OPTS") return reply("200 Done");
        if (verb == "SYST") return reply("215 UNIX Type: L8");
        if (verb == "PWD") return reply("257 \"" + folder_ + '"');
        if (verb == "EPSV" || verb == "PASV") return listenForData(verb == "EPSV");
        if (verb == "EPRT" || verb == "PORT") return noteActivePort(argument, verb == "EPRT");
        if (verb == "REST") {
            offset_ = argument.toLongLong();
            return reply("350 Go on");
        }
        useFile(verb, confinedPath(verb == "CDUP"                               ? ".."
                                   : verb == "LIST" && argument.startsWith('-') ? "."
                                                                                : argument,
                                   folder_));
    }

    void useFile(const QByteArray& verb, const QString& path) {
        const QFileInfo file(server_.root_ + path);
        if (verb == "CWD" || verb == "CDUP") {
            if (file.isDir()) folder_ = path;
            return conclude(file.isDir());
        }
        if (verb == "SIZE" || verb == "MDTM")
            return file.isFile() ? reply("213 " + (verb == "SIZE" ? QString::number(file.size()) : stampOf(file)))
                                 : conclude(false);
        if (verb == "RNFR") {
            renamed_ = file.filePath();
            return file.exists() && path != u"/" ? reply("350 Go on") : conclude(false);
        }
        if (verb == "RNTO")
            return conclude(platform::replaceFile(std::exchange(renamed_, {}), file.filePath()).has_value());
        if (verb == "DELE") return conclude(QFile::remove(file.filePath()));
        if (verb == "RMD") return conclude(path != u"/" && QDir().rmdir(file.filePath()));
        if (verb == "MKD") return QDir().mkdir(file.filePath()) ? reply("257 \"" + path + '"') : conclude(false);
        if (verb == "MLSD" || verb == "LIST" || verb == "NLST") {
            auto listing = std::make_unique<QBuffer>();
            for (const QFileInfo& each : QDir(file.filePath()).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot))
                listing->buffer() += lineOf(each, verb).toUtf8() + "\r\n";
            return file.isDir() ? transfer(std::move(listing), QIODevice::ReadOnly) : conclude(false);
        }
        if (verb != "RETR" && verb != "STOR" && verb != "APPE") return reply("502 Not implemented");
        transfer(std::make_unique<QFile>(file.filePath()), verb == "RETR"   ? QIODevice::ReadOnly
                                                           : verb == "APPE" ? QIODevice::Append
                                                           : offset_ > 0    ? QIODevice::ReadWrite
                                                                            : QIODevice::WriteOnly);
    }

    void listenForData(bool extended) {
        dropData();
        const QHostAddress here = plainAddress(control_->localAddress());
        if (!passive_.isListening() && !passive_.listen(here)) return reply("425 Cannot listen");
        const int port = passive_.serverPort();
        reply(extended ? QString("229 Entering Extended Passive Mode (|||%1|)").arg(port)
                       : QString("227 Entering Passive Mode (%1,%2,%3)")
                             .arg(here.toString().replace('.', ','))
                             .arg(port / 256)
                             .arg(port % 256));
    }

    void noteActivePort(const QString& argument, bool extended) {
        dropData();
        const QStringList parts = argument.split(extended ? '|' : ',');
        const QHostAddress named(extended ? parts.value(2) : parts.mid(0, 4).join('.'));
        if (!named.isEqual(control_->peerAddress())) return reply("501 That is not your address");
        activePort_ = extended ? parts.value(3).toInt() : parts.value(4).toInt() * 256 + parts.value(5).toInt();
        reply("200 Done");
    }

    void transfer(std::unique_ptr<QIODevice> device, QIODevice::OpenMode mode) {
        const qint64 offset = std::exchange(offset_, 0);
        if (!device->open(mode) || (offset > 0 && !device->seek(offset))) return conclude(false);
        device_ = std::move(device);
        reply("150 Opening the data connection");
        if (activePort_ == 0) return pump();
        auto* socket = new QTcpSocket(this);
        socket->setProxy(QNetworkProxy::NoProxy);
        socket->connectToHost(plainAddress(control_->peerAddress()),
                              static_cast<quint16>(std::exchange(activePort_, 0)));
        useData(socket);
    }

    void useData(QTcpSocket* socket) {
        data_ = socket;
        connect(socket, &QTcpSocket::stateChanged, this, &Client::pump, Qt::QueuedConnection);
        connect(socket, &QTcpSocket::readyRead, this, &Client::pump);
        connect(socket, &QTcpSocket::bytesWritten, this, &Client::pump, Qt::QueuedConnection);
        pump();
    }

    void pump() {
        if (!data_ || !device_) return;
        const bool sending = !device_->isWritable();
        if (!sending && data_->bytesAvailable() > 0) device_->write(data_->readAll());
        if (sending && data_->state() == QAbstractSocket::ConnectedState && data_->bytesToWrite() < kChunk)
            device_->atEnd() ? data_->disconnectFromHost() : void(data_->write(device_->read(kChunk)));
        if (data_->state() != QAbstractSocket::UnconnectedState) return;
        const bool whole = !sending || device_->atEnd();
        dropData();
        reply(whole ? "226 Done" : "426 Cut off");
    }

    void dropData() {
        if (data_) data_->disconnect(this);
        if (data_) data_->deleteLater();
        data_ = nullptr;
        device_.reset();
        activePort_ = 0;
    }

    const FtpServer& server_;
    QTcpSocket* control_;
    QTcpServer passive_;
    QPointer<QTcpSocket> data_;
    std::unique_ptr<QIODevice> device_;
    QString user_;
    QString folder_ = confinedPath({});
    QString renamed_;
    qint64 offset_ = 0;
    int activePort_ = 0;
    bool admitted_ = false;
};

FtpServer::FtpServer(QString root) : root_(std::move(root)) {
    setProxy(QNetworkProxy::NoProxy);
    connect(this, &QTcpServer::newConnection, this, [this] {
        while (QTcpSocket* control = nextPendingConnection())
            down_ ? control->deleteLater() : void(new Client(*this, control));
    });
}

Result<> FtpServer::open(const QString& bind, quint16 port) {
    if (listen(bind.isEmpty() ? QHostAddress::Any : QHostAddress(bind), port)) return {};
    return failure(Tr::tr("Cannot serve FTP on %1: %2").arg(authorityOf(bind, port), errorString()));
}

void FtpServer::setAccount(const QString& user, const QString& password) {
    user_ = user;
    password_ = password;
}

void FtpServer::setDown(bool down) {
    down_ = down;
    if (down) qDeleteAll(findChildren<QTcpSocket*>(Qt::FindDirectChildrenOnly));
}

}  // namespace fsuscope::sim
