#pragma once

#include <QObject>
#include <QUrl>
#include <functional>

#include "core/protocol/http/message.h"

namespace fsuscope {

struct HttpOutcome {
    std::optional<http::Message> reply{};  ///< Whatever came back, whole or not.
    std::optional<Finding> problem{};      ///< Why there is no whole reply.
    bool sent = false;                     ///< False where it is certain that nothing left.
    QString localAddress{};                ///< Ours on that connection.
    QString peerAddress{};
    qint64 busyMs = 0;                    ///< From connecting to the end.
    std::optional<FindingId> tcpFault{};  ///< What a capture would show, where that is more exact than the problem.
    bool resent = false;                  ///< TCP had to send a part of the call again.
    bool cutShort = false;                ///< The reply began, and did not end as its head said.
    QByteArray unframed{};                ///< With `keepsUnframed`, all that came, where it could not be read as HTTP.
};

struct HttpCall {
    QUrl url{};
    QByteArray request{};
    int timeoutMs = 15'000;
    /// Given the certificate's fingerprint before anything is sent. A finding stops the call. Unset, any will do.
    std::function<std::optional<Finding>(const QString& fingerprint)> checkCertificate{};
    /// Asked once the connection stands, as the last thing before sending. A finding stops the call.
    std::function<std::optional<Finding>()> lastWord{};
    bool oldTls = false;         ///< Allow what withOldTls() does.
    bool keepsUnframed = false;  ///< A reply that is not HTTP is read until the peer closes or falls silent.
};

/// One request on a connection of its own, with no proxy, never repeated. Deleting `owner` cancels it.
void startHttpCall(QObject* owner, HttpCall call, std::function<void(HttpOutcome)> done);

}  // namespace fsuscope
