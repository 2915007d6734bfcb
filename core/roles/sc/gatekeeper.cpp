#include "core/roles/sc/gatekeeper.h"

#include <algorithm>

#include "core/base/findings/captures.h"
#include "core/base/findings/dialects.h"
#include "core/base/findings/logins.h"
#include "core/roles/relay/relay_findings.h"

namespace fsuscope {

using namespace binterface;

bool isUnitsRequest(const Decoded& decoded) {
    return decoded.spec && !decoded.isReply && isFromUnit(decoded.spec->operation);
}

bool isLoginRequest(const Decoded& decoded) {
    return isUnitsRequest(decoded) && decoded.spec->operation == Operation::Login;
}

void Gatekeeper::expectAt(const QList<QHostAddress>& addresses) {
    if (!loggedIn_) addresses_ = addresses;
}

void Gatekeeper::changeCredentials(const QString& user, const QString& password) {
    rules_.user = user;
    rules_.password = password;
}

bool Gatekeeper::expected(const QHostAddress& from) const {
    return std::ranges::any_of(addresses_, [&](const QHostAddress& known) {
        return known.isEqual(from, QHostAddress::ConvertV4MappedToIPv4);
    });
}

const Dialect* Gatekeeper::dialectAt(const QHostAddress& from) const {
    return expected(from) ? dialect_ : nullptr;
}

Gatekeeper::Caller Gatekeeper::callerOf(const Decoded& request, const QHostAddress& from) const {
    const QString claimed = request.content.unitId();
    if (!claimed.isEmpty() && !rules_.unitId.isEmpty() && claimed != rules_.unitId) return Caller::Stranger;
    if (expected(from)) return Caller::Unit;
    if (addresses_.isEmpty()) return isUnitsRequest(request) ? Caller::Unit : Caller::Unknown;
    return isLoginRequest(request) && !claimed.isEmpty() ? Caller::Moved : Caller::Stranger;
}

void Gatekeeper::noteUnfit(const Decoded& request, bool login, bool token, Admission& admission) const {
    if (!rules_.password || rules_.acceptAny) return;
    admission.credentials = "wrong";
    if (login) note(admission.findings, finding::kLoginMismatch);
    if (token)
        note(admission.findings, request.authorization ? finding::kTokenMismatch : finding::kTokenAbsent,
             {request.name});
}

std::optional<Gatekeeper::Refusal> Gatekeeper::checkLogin(const Decoded& request) const {
    const Fields& login = request.content.header;
    const QString id = request.content.unitId();
    const QString user = login.text(Role::UserName);
    if (!rules_.relays && !rules_.user.isEmpty() && user != rules_.user) {
        return Refusal{"wrong user name", makeFinding(finding::kLoginWrongUser, {id, user, rules_.user})};
    }
    // If we have no password, a LOGIN with an empty password is accepted.
    const bool comparable = rules_.password || login.text(Role::Password).isEmpty();
    switch (comparable ? request.format.dialect->checkPassword(login, rules_.password.value_or(QString()))
                       : PasswordCheck::Wrong) {
        case PasswordCheck::Right: return std::nullopt;
        case PasswordCheck::Wrong: break;
        case PasswordCheck::UnknownAlgorithm:
            return Refusal{"unknown AlgType",
                           makeFinding(finding::kLoginUnknownAlgorithm, {id, login.text(Role::HashAlgorithm)})};
    }
    return Refusal{"wrong password", makeFinding(finding::kLoginWrongPassword, {id})};
}

std::optional<Gatekeeper::Refusal> Gatekeeper::checkToken(const http::Message& message, const Decoded& request,
                                                          Admission& admission) const {
    if (!request.format.dialect->signs()) return std::nullopt;
    if (!request.authorization) return Refusal{"no token", makeFinding(finding::kTokenMissing, {request.name})};
    const TokenForm form =
        rules_.password ? verifyToken(request.authorization->token, *rules_.password, message.body) : TokenForm::None;
    if (form == TokenForm::None) return Refusal{"wrong token", makeFinding(finding::kTokenWrong, {request.name})};
    admission.format.token = form;
    admission.signer.password = rules_.password;
    if (form == TokenForm::Hex) note(admission.findings, finding::kTokenHexForm);
    const QString& appId = request.authorization->appId;
    if (admission.signer.user.isEmpty()) admission.signer.user = appId;
    if (appId != admission.signer.user && appId != admission.signer.unitId)
        note(admission.findings, finding::kTokenAppid, {appId});
    return std::nullopt;
}

Admission Gatekeeper::judge(const http::Message& message, const Decoded& request, const QHostAddress& from) {
    const bool login = request.spec->operation == Operation::Login;
    const QString claimed = request.content.unitId();
    // A unit that is logged in to the real SC has no reason to log in again, so a relay goes by its first report.
    const bool introduces = rules_.relays && !dialect_ && (addresses_.isEmpty() || expected(from));
    const QString id = claimed.isEmpty() && !login && (expected(from) || introduces) ? rules_.unitId : claimed;
    if (introduces && rules_.unitId.isEmpty()) rules_.unitId = id;
    Admission admission{.format = request.format,
                        .signer = {login ? request.content.header.text(Role::UserName) : rules_.user, {}, id}};
    // FailureCause holds 40 bytes, and is read in the unit's log, so it is short and in ASCII.
    const auto refuse = [&](Outcome outcome, const Refusal& refusal) {
        admission.verdict = {outcome, refusal.cause};
        admission.findings.push_back(refusal.finding);
        return admission;
    };

    if (login && id.isEmpty())
        return refuse(Outcome::Failure, {"no FSUID", makeFinding(finding::kLoginNoId, {from.toString()})});
    if (login && !rules_.unitId.isEmpty() && id != rules_.unitId) {
        admission.secondUnit = true;
        return refuse(Outcome::Failure, {"this SC is serving another FSU",
                                         makeFinding(finding::kLoginSecondUnit, {id, from.toString()})});
    }
    const bool first = awaitsFirstReport() || introduces;
    if (!login && (id.isEmpty() || id != rules_.unitId || !(expected(from) || first))) {
        return refuse(Outcome::NotLoggedIn, {"not logged in", makeFinding(finding::kReportUnregistered,
                                                                          {request.name, claimed, from.toString()})});
    }

    const auto wrongLogin = login ? checkLogin(request) : std::nullopt;
    const auto wrongToken = checkToken(message, request, admission);
    const auto& wrong = wrongLogin ? wrongLogin : wrongToken;
    if (login || request.format.dialect->signs())
        admission.credentials = !wrong ? "verified" : rules_.acceptAny || rules_.relays ? "unchecked" : "wrong";
    if (wrong && rules_.relays) noteUnfit(request, wrongLogin.has_value(), wrongToken.has_value(), admission);
    if (wrong && !rules_.acceptAny && !rules_.relays) return refuse(Outcome::Failure, *wrong);

    if (login && !wrongLogin) admission.signer.password = rules_.password;
    if (wrong && login && !rules_.relays) note(admission.findings, finding::kLoginUnchecked, {id});
    if (wrong && request.format.dialect->signs()) {
        admission.format.token = std::max(admission.format.token, TokenForm::Raw);
        if (!admission.signer.password && (login || !dialect_) && !rules_.relays)
            note(admission.findings, finding::kTokenNoKey);
    }
    if (login && loggedIn_ && !expected(from))
        note(admission.findings, finding::kLoginMoved, {id, from.toString(), addresses_.first().toString()});
    if (login || (first && addresses_.isEmpty())) addresses_ = {from};
    loggedIn_ = loggedIn_ || login;
    if (request.spec->operation == Operation::Logout) note(admission.findings, finding::kLoginLoggedOut, {id});
    rules_.unitId = id;
    dialect_ = request.format.dialect;
    return admission;
}

}  // namespace fsuscope
