#include "core/roles/relay/steering.h"

#include <QRegularExpression>

#include "core/link/address.h"
#include "core/protocol/http/parser.h"
#include "core/roles/relay/forward.h"

namespace fsuscope {
namespace {

/// The specifications have a bare address, and some platforms add a port or give a whole URL.
QUrl collectorUrl(const QString& text) {
    if (text.contains("://")) return {text};
    return {text.count(':') > 1 && !text.startsWith('[') ? "//[" + text + ']' : "//" + text};
}

QString oursInFormOf(const QString& theirs, const QUrl& ours) {
    QUrl url = collectorUrl(theirs);
    if (url.scheme().isEmpty()) return url.port() < 0 ? ours.host() : authorityOf(ours.host(), ours.port());
    url.setAuthority(ours.authority());
    return url.toString();
}

/// The payload may be bare, escaped or in CDATA, so the text is found by what stands before it in each of them.
QByteArray withCollector(const QByteArray& body, const QString& from, const QString& to) {
    const QRegularExpression field(R"((SCIP(?:\s[^<>]*?)?(?:>|&gt;|&#0*62;|&#x0*3e;))"
                                   R"((?:\s|&#x?0*(?:9|a|d|10|13);|(?:<|&lt;)!\[CDATA\[)*))" +
                                       QRegularExpression::escape(from),
                                   QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch found = field.match(QString::fromLatin1(body));
    if (!found.hasMatch()) return body;
    return body.left(found.capturedEnd(1)) + to.toLatin1() + body.mid(found.capturedEnd());
}

}  // namespace

QString steersPastUs(const binterface::Decoded& fromSc, const QUrl& ours) {
    const QString named = fromSc.content.header.text(Role::Collector);
    if (named.isEmpty() || (fromSc.content.verdict && !fromSc.content.verdict->healthy())) return {};
    const QUrl url = collectorUrl(named);
    return url.host() == ours.host() && url.port(ours.port()) == ours.port() ? QString() : named;
}

std::optional<Steered> steeredToUs(const http::Message& message, const binterface::Decoded& decoded, const QUrl& ours,
                                   const std::optional<QString>& password) {
    using namespace binterface;
    const QString theirs = decoded.content.header.text(Role::Collector);
    const QString address = oursInFormOf(theirs, ours);
    const QByteArray body = withCollector(message.body, theirs, address);
    http::Headers signedAnew;
    if (const auto& old = decoded.authorization) {
        const TokenForm form = password ? verifyToken(old->token, *password, message.body) : TokenForm::None;
        if (form == TokenForm::None) return std::nullopt;
        signedAnew = {{"Authorization",
                       message.header("Authorization").replace(old->token, computeToken(form, *password, body))}};
    }
    Steered steered{http::parse(relay::withBody(message, body, signedAnew)), address};
    const Decoded readBack = decode(steered.message, {decoded.format.dialect});
    if (readBack.content.header.text(Role::Collector) != address) return std::nullopt;
    return steered;
}

}  // namespace fsuscope
