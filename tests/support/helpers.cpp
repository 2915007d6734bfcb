#include "tests/support/helpers.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QNetworkProxy>
#include <QTcpSocket>
#include <QThread>

#include "core/base/json_file.h"
#include "core/protocol/http/parser.h"

void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

void PrintTo(const QByteArray& bytes, std::ostream* out) {
    *out << testing::PrintToString(bytes.toStdString());
}

namespace fsuscope::test {

bool eventually(const std::function<bool()>& condition, int limitMs) {
    for (const QDeadlineTimer limit(limitMs); !condition(); QThread::usleep(500)) {
        if (limit.hasExpired()) return false;
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

void letTimePass(int ms) {
    eventually([] { return false; }, ms);
}

QString sourcePath(const QString& path) {
    return FSUSCOPE_SOURCE_DIR "/" + path;
}

QByteArray sharedFile(const QString& path) {
    return readWholeFile(sourcePath("../shared/" + path)).value_or(QByteArray());
}

QByteArray xmlOf(const QByteArray& name, const QByteArray& info) {
    const QByteArray root = name.endsWith("_ACK") ? "Response" : "Request";
    return '<' + root + "><PK_Type><Name>" + name + "</Name></PK_Type><Info>" + info + "</Info></" + root + '>';
}

QByteArray post(const QByteArray& body, const QByteArray& headers) {
    return "POST / HTTP/1.1\r\nConnection: close\r\n" + headers + "Content-Length: " + QByteArray::number(body.size()) +
           "\r\n\r\n" + body;
}

QByteArray response(const QByteArray& body, const QByteArray& headers) {
    return "HTTP/1.1 200 OK\r\n" + headers + "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
}

binterface::Decoded decodeWire(const QByteArray& wire, const QString& dialect) {
    return binterface::decode(http::parse(wire), {binterface::findDialect(dialect), true});
}

QStringList idsOf(const Findings& findings) {
    QStringList ids;
    for (const Finding& finding : findings) ids << finding.id.name();
    return ids;
}

QByteArray exchange(quint16 port, const QByteArray& bytes) {
    QTcpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(QHostAddress::LocalHost, port);
    socket.write(bytes);
    eventually([&] { return socket.state() == QAbstractSocket::UnconnectedState; });
    return socket.readAll();
}

}  // namespace fsuscope::test
