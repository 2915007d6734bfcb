#include "core/protocol/binterface/encoder.h"

#include "core/protocol/binterface/message_text.h"
#include "core/protocol/binterface/record_writer.h"

namespace fsuscope::binterface {
namespace {

constexpr char kSoapType[] = "text/xml; charset=utf-8";

QByteArray quoted(const QString& text) {
    return '"' + text.toUtf8().replace('\\', "\\\\").replace('"', "\\\"") + '"';
}

QByteArray bodyOf(const WireFormat& format, bool scService, bool isReply, const QByteArray& payload) {
    const QByteArray declared = withDeclaration(payload, format.encoding);
    if (format.envelope == Envelope::Bare) return writeMessageText(declared, format.encoding);
    const Dialect::Traits& traits = format.dialect->traits();
    const QByteArray envelope = soap::wrap(scService ? traits.scService : traits.unitService, isReply, format.prefixes,
                                           format.typedPart, declared);
    return writeMessageText(withDeclaration(envelope, format.encoding), format.encoding);
}

void describeBody(http::Headers& headers, const WireFormat& format, const Signer& signer, const QByteArray& body,
                  Instant now) {
    const QByteArray charset = declaredName(format.encoding);
    headers.emplace_back("Content-Type", format.envelope == Envelope::Soap ? "text/xml; charset=" + charset.toLower()
                                                                           : "application/xml; charset=" + charset);
    if (format.token == TokenForm::None || !signer.password) return;
    const bool hex = format.token == TokenForm::Hex;
    QByteArray value = "appid=" + quoted(hex ? signer.unitId : signer.user) + ",token=\"" +
                       computeToken(format.token, *signer.password, body) + "\",v=\"" +
                       format.dialect->traits().tokenVersion + '"';
    if (hex) value += ",tm=\"" + QByteArray::number(now / 1000) + '"';
    headers.emplace_back("Authorization", value);
}

}  // namespace

QByteArray encodePayload(const Dialect& dialect, const MessageSpec& spec, bool isReply, const Content& content) {
    return writeRecord(spec, isReply, dialect.write(spec, isReply, content));
}

QByteArray encodeRequest(const WireFormat& format, const Signer& signer, const QUrl& url, bool toSc,
                         const QByteArray& payload, Instant now) {
    const QByteArray body = bodyOf(format, toSc, false, payload);
    QUrl host = url.adjusted(QUrl::RemoveUserInfo);
    host.setHost(host.host().section('%', 0, 0));  // An IPv6 zone means nothing to the other side.
    http::Headers headers{{"Host", host.authority(QUrl::FullyEncoded).toLatin1()}};
    describeBody(headers, format, signer, body, now);
    if (format.envelope == Envelope::Soap) headers.emplace_back("SOAPAction", "\"\"");
    headers.emplace_back("Connection", "close");
    const QByteArray target = url.toEncoded(QUrl::RemoveScheme | QUrl::RemoveAuthority | QUrl::RemoveFragment);
    return http::writeRequest("POST", target.startsWith('/') ? target : '/' + target, headers, body);
}

QByteArray encodeReply(const WireFormat& format, const Signer& signer, bool fromSc, const QByteArray& payload,
                       bool keepAlive, Instant now) {
    const QByteArray body = bodyOf(format, fromSc, true, payload);
    http::Headers headers{{"Date", http::formatDate(now)}};
    describeBody(headers, format, signer, body, now);
    headers.emplace_back("Connection", keepAlive ? "keep-alive" : "close");
    return http::writeResponse(200, headers, body);
}

QByteArray encodeRefusal(Envelope envelope, int status, const QString& reason) {
    if (envelope == Envelope::Soap) {
        return http::writeResponse(500, {{"Content-Type", kSoapType}, {"Connection", "close"}}, soap::fault(reason));
    }
    return http::writeResponse(
        status,
        {{"Content-Type", "text/plain; charset=utf-8"}, {"X-Content-Type-Options", "nosniff"}, {"Connection", "close"}},
        reason.toUtf8() + '\n');
}

std::optional<QByteArray> answerWsdl(const http::Message& request, const soap::Service& service, bool secure,
                                     const QString& ownAuthority) {
    const QUrl target = QUrl::fromEncoded(request.target);
    if (request.method != "GET" || !target.query().startsWith("wsdl", Qt::CaseInsensitive)) return std::nullopt;
    const QString host = QString::fromUtf8(request.header("Host"));
    const QString path = target.path(QUrl::FullyEncoded);
    const QString address = (secure ? "https://" : "http://") + (host.isEmpty() ? ownAuthority : host) +
                            (path.size() > 1 ? path : service.path());
    return http::writeResponse(200, {{"Content-Type", kSoapType}, {"Connection", "close"}},
                               soap::wsdl(service, address));
}

}  // namespace fsuscope::binterface
