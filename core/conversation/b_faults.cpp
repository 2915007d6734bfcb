#include "core/conversation/b_faults.h"

#include "core/base/findings/b_interface.h"
#include "core/base/findings/captures.h"
#include "core/base/findings/http.h"
#include "core/base/findings/logins.h"

namespace fsuscope {
namespace {

/// A reply in plain text does not say which request the unit does not support.
void nameUnsupported(binterface::Decoded& reply, const QString& asked) {
    const auto name = [&](Finding& each) {
        if (each.id == finding::kMessageNotSupported) each.arguments.last() = asked;
    };
    for (Finding& each : reply.findings) name(each);
    if (reply.problem) name(*reply.problem);
}

std::optional<Finding> faultOfReadable(const binterface::Decoded& reply, const BRequest* request) {
    const QString from = reply.content.unitId();
    if (request && request->expectedUnit && !from.isEmpty() && from != *request->expectedUnit)
        return makeFinding(finding::kReplyOtherUnit, {from, *request->expectedUnit});
    if (request && request->legible && reply.name != request->summary.name + "_ACK")
        return makeFinding(finding::kMessageWrongReply, {request->summary.name, reply.name});
    if (const auto& verdict = reply.content.verdict; verdict && !verdict->healthy()) {
        return makeFinding(finding::kResultRefused,
                           {reply.name, verdict->code, verdict->cause.isEmpty() ? "NULL" : verdict->cause});
    }
    return std::nullopt;
}

}  // namespace

std::optional<Finding> judgeReply(binterface::Decoded& reply, const BRequest* request, std::optional<qint64> waitedMs) {
    const QString asked = request ? request->summary.name : "POST";
    nameUnsupported(reply, asked);
    const std::optional<Finding> fault = reply.spec ? faultOfReadable(reply, request) : std::nullopt;
    if (fault) reply.findings.push_back(*fault);
    if (waitedMs > binterface::Dialect::kAnswerMs)
        note(reply.findings, finding::kReplySlow, {asked, QString::number(*waitedMs / 1000)});
    return fault ? fault : reply.spec ? reply.missingList : reply.problem;
}

QString checkReplyToken(const http::Message& message, binterface::Decoded& reply, const QString& password) {
    if (!reply.authorization) {
        note(reply.findings, finding::kTokenReplyUnsigned);
        return {};
    }
    if (binterface::verifyToken(reply.authorization->token, password, message.body) != binterface::TokenForm::None)
        return "verified";
    note(reply.findings, finding::kTokenReplyWrong);
    return "wrong";
}

QString checkOverheardCredentials(const http::Message& message, binterface::Decoded& decoded,
                                  const std::optional<QString>& password) {
    const bool login = decoded.spec && decoded.spec->operation == binterface::Operation::Login && !decoded.isReply;
    const bool hashed = login && !decoded.content.header.text(Role::Password).startsWith('*');
    // A token covers the exact bytes, which a reformatted or truncated message no longer has.
    const bool exact = !findFinding(message.findings, finding::kCaptureReformatted) &&
                       !findFinding(message.findings, finding::kHttpTruncated);
    const bool signedBody = decoded.authorization && !decoded.authorization->token.startsWith('*') && exact;
    if (!password || (!hashed && !signedBody)) return login || decoded.authorization ? "unchecked" : QString();

    const size_t before = decoded.findings.size();
    if (hashed &&
        decoded.format.dialect->checkPassword(decoded.content.header, *password) != binterface::PasswordCheck::Right)
        note(decoded.findings, finding::kLoginMismatch);
    if (signedBody &&
        binterface::verifyToken(decoded.authorization->token, *password, message.body) == binterface::TokenForm::None)
        note(decoded.findings, finding::kTokenMismatch, {decoded.name});
    return decoded.findings.size() == before ? "verified" : "wrong";
}

}  // namespace fsuscope
