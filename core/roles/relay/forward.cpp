#include "core/roles/relay/forward.h"

#include <QRegularExpression>
#include <QSet>

#include "core/base/text.h"

namespace fsuscope::relay {
namespace {

/// The lines of the head, each with its line end. Empty lines and interim replies before it are left out, and so is the
/// empty line after it.
QByteArrayList headLines(const http::Message& message) {
    QByteArrayList lines;
    bool ended = false;
    for (const QByteArray& line : message.wire.left(message.headSize).split('\n')) {
        if (line.isEmpty() || line == "\r") {
            ended = true;
        } else if (std::exchange(ended, false) || lines.isEmpty()) {
            lines = {line + '\n'};
        } else if (line.startsWith(' ') || line.startsWith('\t')) {
            lines.last() += line + '\n';
        } else {
            lines << line + '\n';
        }
    }
    return lines;
}

bool isHeader(const QByteArray& line, std::string_view name) {
    return equalsIgnoringCase(asView(line.left(line.indexOf(':')).trimmed()), name);
}

void dropHeaders(QByteArrayList& lines, std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names)
        lines.removeIf([&](const QByteArray& line) { return isHeader(line, name); });
}

QByteArray onwardTarget(const http::Message& request, const QUrl& to) {
    static const QRegularExpression origin(R"(^[A-Za-z][\w+.-]*://[^/?]*)");
    const QByteArray target = QString::fromLatin1(request.target).remove(origin).toLatin1();
    QByteArray path = target.left(target.indexOf('?') < 0 ? target.size() : target.indexOf('?'));
    QByteArray query = target.mid(path.size());
    // A WSDL may import files that lie beside the service.
    const bool imported = request.method == "GET" && (path.endsWith(".xsd") || path.endsWith(".wsdl"));
    if (to.path().size() > 1 && !imported) path = to.path(QUrl::FullyEncoded).toLatin1();
    if (query.isEmpty() && to.hasQuery()) query = '?' + to.query(QUrl::FullyEncoded).toLatin1();
    return (path.startsWith('/') ? path : '/' + path) + query;
}

/// As the caller reached us.
QString ourOrigin(const HttpServer::Request& request) {
    static const QRegularExpression plain(R"(^[\w.:\[\]-]+$)");
    const QString host = QString::fromLatin1(request.message.header("Host"));
    // Some clients leave the port out of Host.
    const bool usable = host.contains(plain) && QUrl("//" + host).port() > 0;
    return (request.secure ? "https://" : "http://") + (usable ? host : request.local);
}

/// A service often gives an address that only it knows itself by, so every endpoint is changed. Of imports, only those
/// at an endpoint or at `to` are.
QByteArray namingUs(const QByteArray& wsdl, const QString& ours, const QUrl& to) {
    static const QRegularExpression place(
        R"(<(?:[\w.-]+:)?(address|import|include)\s[^<>]*?\b(?:location|schemaLocation)\s*=\s*["']\s*(https?://[^/?"'<>]*))",
        QRegularExpression::CaseInsensitiveOption);
    const QString text = QString::fromLatin1(wsdl);
    QSet<QString> hosts{to.host()};
    for (const auto& found : place.globalMatch(text)) {
        if (found.captured(1) == u"address") hosts << QUrl(found.captured(2)).host();
    }
    QByteArray renamed;
    qsizetype copied = 0;
    for (const auto& found : place.globalMatch(text)) {
        if (!hosts.contains(QUrl(found.captured(2)).host())) continue;
        renamed += wsdl.mid(copied, found.capturedStart(2) - copied) + ours.toLatin1();
        copied = found.capturedEnd(2);
    }
    return renamed + wsdl.mid(copied);
}

}  // namespace

QByteArray onwardRequest(const http::Message& request, const QUrl& to, const QByteArray& via) {
    QByteArrayList lines = headLines(request);
    const QByteArray first = lines.takeFirst();
    // We have the whole body already, so there is nothing left to expect.
    dropHeaders(lines, {"Host", "Expect"});
    if (!via.isEmpty()) lines << "Via: " + via + "\r\n";
    return request.method + ' ' + onwardTarget(request, to) + first.mid(first.lastIndexOf(' ')) +
           "Host: " + to.authority(QUrl::FullyEncoded).toLatin1() + "\r\n" + lines.join() + "\r\n" +
           request.wire.mid(request.headSize);
}

QByteArray returnedReply(const HttpServer::Request& request, const HttpOutcome& outcome, const QUrl& to) {
    if (!outcome.unframed.isEmpty() || !outcome.reply) return outcome.unframed;
    const http::Message& reply = *outcome.reply;
    if (request.message.method == "GET" && reply.status == 200 && !outcome.cutShort) {
        if (const QByteArray body = namingUs(reply.body, ourOrigin(request), to); body != reply.body)
            return withBody(reply, body);
    }
    const bool bareLineFeeds = !reply.wire.left(reply.headSize).endsWith("\r\n");
    return headLines(reply).join() + (bareLineFeeds ? "\n" : "\r\n") + reply.wire.mid(reply.headSize);
}

bool staysOpen(const HttpServer::Request& request, const HttpOutcome& outcome) {
    return request.message.keepAlive && outcome.reply && outcome.reply->keepAlive;
}

QByteArray withBody(const http::Message& message, const QByteArray& body, const http::Headers& replaced) {
    QByteArrayList lines = headLines(message);
    dropHeaders(lines, {"Content-Length", "Transfer-Encoding", "Content-Encoding", "Content-MD5", "Trailer"});
    for (const auto& [name, value] : replaced) {
        dropHeaders(lines, {asView(name)});
        lines << name + ": " + value + "\r\n";
    }
    return lines.join() + "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
}

}  // namespace fsuscope::relay
