#pragma once

#include "core/conversation/b_request.h"

/// The faults of a B-interface message that its text alone does not show. Each is added to the message's findings.
namespace fsuscope {

/// Gives why the request did not succeed, if it did not. `request` is null where it was not seen.
std::optional<Finding> judgeReply(binterface::Decoded& reply, const BRequest* request, std::optional<qint64> waitedMs);

/// For a reply to a request that we signed. Gives MessageSummary::credentials, as does the next.
QString checkReplyToken(const http::Message& message, binterface::Decoded& reply, const QString& password);

/// For a LOGIN or a token that others exchanged.
QString checkOverheardCredentials(const http::Message& message, binterface::Decoded& decoded,
                                  const std::optional<QString>& password);

}  // namespace fsuscope
