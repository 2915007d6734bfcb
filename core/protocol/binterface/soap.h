#pragma once

#include "core/protocol/xml/document.h"

namespace fsuscope::binterface::soap {

/// One of the services that share the invoke(xmlData) WSDL.
struct Service {
    QString name{};
    QString domain{};

    QString xmlNamespace() const { return "http://" + name + '.' + domain; }
    QString path() const { return "/services/" + name; }
};

/// What we write before invoke and invokeResponse. XML gives a prefix no meaning, but some firmware matches it as text.
struct Prefixes {
    bool tnsInRequests = false;
    bool nsInReplies = false;

    QString request() const { return tnsInRequests ? "tns" : "ns1"; }
    QString reply() const { return nsInReplies ? "ns" : "ns1"; }
    QString call(bool isReply) const { return isReply ? reply() + ":invokeResponse" : request() + ":invoke"; }
    bool operator==(const Prefixes&) const = default;
};

struct Unwrapped {
    QByteArray payload{};
    QString xmlNamespace{};
    ByteRange call{};
    std::optional<QString> fault{};
};

bool isEnvelope(const xml::Document& document);

/// Takes the payload out, whether it is escaped, CDATA or raw children.
Unwrapped unwrap(const xml::Document& document, const QByteArray& text, Findings& findings);

/// `typedPart` puts an xsi:type on the part. Axis writes one, but another implementation cannot find a typed part.
QByteArray wrap(const Service& service, bool isReply, Prefixes prefixes, bool typedPart, const QByteArray& payload);
QByteArray fault(const QString& reason);
QByteArray wsdl(const Service& service, const QString& address);

}  // namespace fsuscope::binterface::soap
