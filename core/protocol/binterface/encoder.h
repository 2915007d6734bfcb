#pragma once

#include <QUrl>

#include "core/protocol/binterface/dialect.h"
#include "core/protocol/http/message.h"

namespace fsuscope::binterface {

struct Signer {
    QString user{};
    std::optional<QString> password{};  ///< Without one, messages go unsigned.
    QString unitId{};
};

QByteArray encodePayload(const Dialect& dialect, const MessageSpec& spec, bool isReply, const Content& content);

/// Wraps a UTF-8 payload, puts it into the wire format's encoding and signs it, as a whole HTTP request. It asks to
/// close: units serve one connection at a time.
QByteArray encodeRequest(const WireFormat& format, const Signer& signer, const QUrl& url, bool toSc,
                         const QByteArray& payload, Instant now);

QByteArray encodeReply(const WireFormat& format, const Signer& signer, bool fromSc, const QByteArray& payload,
                       bool keepAlive, Instant now);

/// Refuses a request that was not understood: with a Fault if it came in SOAP, else with plain text.
QByteArray encodeRefusal(Envelope envelope, int status, const QString& reason);

/// The WSDL, if that is what the request asks for. It holds the address by which the caller reached us.
std::optional<QByteArray> answerWsdl(const http::Message& request, const soap::Service& service, bool secure,
                                     const QString& ownAuthority);

}  // namespace fsuscope::binterface
