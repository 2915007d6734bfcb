#include "core/station/gatekeeper.h"

#include <algorithm>

namespace fsuscope {

using namespace binterface;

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

std::optional<Gatekeeper::Refusal> Gatekeeper::checkLogin(const Decoded& request) const {
    const Fields& login = request.content.header;
    const QString id = request.content.unitId();
    const QString user = login.text(Role::UserName);
    if (!rules_.user.isEmpty() && user != rules_.user) {
        return Refusal{"wrong user name", makeFinding("login.wrong-user", {id, user, rules_.user})};
    }
    // Where we have no password, a unit that has none is right.
    const bool comparable = rules_.password || login.text(Role::Password).isEmpty();
    switch (comparable ? request.manner.dialect->checkPassword(login, rules_.password.value_or(QString()))
                       : PasswordCheck::Wrong) {
        case PasswordCheck::Right: return std::nullopt;
        case PasswordCheck::Wrong: break;
        case PasswordCheck::UnknownAlgorithm:
            return Refusal{"unknown AlgType",
                           makeFinding("login.unknown-algorithm", {id, login.text(Role::HashAlgorithm)})};
    }
    return Refusal{"wrong password", makeFinding("login.wrong-password", {id})};
}

std::optional<Gatekeeper::Refusal> Gatekeeper::checkToken(const http::Message& message, const Decoded& request,
                                                          Admission& admission) const {
    if (!request.manner.dialect->signs()) return std::nullopt;
    if (!request.authorization) return Refusal{"no token", makeFinding("token.missing", {request.name})};
    const TokenForm form =
        rules_.password ? verifyToken(request.authorization->token, *rules_.password, message.body) : TokenForm::None;
    if (form == TokenForm::None) return Refusal{"wrong token", makeFinding("token.wrong", {request.name})};
    admission.manner.token = form;
    admission.signer.password = rules_.password;
    if (form == TokenForm::Hex) note(admission.findings, "token.hex-form");
    const QString& appId = request.authorization->appId;
    if (admission.signer.user.isEmpty()) admission.signer.user = appId;
    if (appId != admission.signer.user && appId != admission.signer.unitId)
        note(admission.findings, "token.appid", {appId});
    return std::nullopt;
}

Admission Gatekeeper::judge(const http::Message& message, const Decoded& request, const QHostAddress& from) {
    const bool login = request.spec->operation == Operation::Login;
    const QString claimed = request.content.unitId();
    const QString id = claimed.isEmpty() && !login && expected(from) ? rules_.unitId : claimed;
    Admission admission{.manner = request.manner,
                        .signer = {login ? request.content.header.text(Role::UserName) : rules_.user, {}, id}};
    // FailureCause holds 40 bytes, and is read in the unit's log, so it is short and in ASCII.
    const auto refuse = [&](Outcome outcome, const Refusal& refusal) {
        admission.verdict = {outcome, refusal.cause};
        admission.findings.push_back(refusal.finding);
        return admission;
    };

    if (login && id.isEmpty())
        return refuse(Outcome::Failure, {"no FSUID", makeFinding("login.no-id", {from.toString()})});
    if (login && !rules_.unitId.isEmpty() && id != rules_.unitId) {
        admission.secondUnit = true;
        return refuse(Outcome::Failure,
                      {"this SC is serving another FSU", makeFinding("login.second-unit", {id, from.toString()})});
    }
    const bool firstOfNamed = awaitsFirstReport();
    if (!login && (id != rules_.unitId || !(expected(from) || firstOfNamed))) {
        return refuse(Outcome::NotLoggedIn,
                      {"not logged in", makeFinding("report.unregistered", {request.name, claimed, from.toString()})});
    }

    const auto wrongLogin = login ? checkLogin(request) : std::nullopt;
    const auto wrongToken = checkToken(message, request, admission);
    const auto& wrong = wrongLogin ? wrongLogin : wrongToken;
    if (login || request.manner.dialect->signs())
        admission.credentials = !wrong ? "verified" : rules_.acceptAny ? "unchecked" : "wrong";
    if (wrong && !rules_.acceptAny) return refuse(Outcome::Failure, *wrong);

    if (login && !wrongLogin) admission.signer.password = rules_.password;
    if (wrong && login) note(admission.findings, "login.unchecked", {id});
    if (wrong && request.manner.dialect->signs()) {
        admission.manner.token = std::max(admission.manner.token, TokenForm::Raw);
        if (!admission.signer.password && (login || !dialect_)) note(admission.findings, "token.no-key");
    }
    if (login && loggedIn_ && !expected(from))
        note(admission.findings, "login.moved", {id, from.toString(), addresses_.first().toString()});
    if (login || firstOfNamed) addresses_ = {from};
    loggedIn_ = loggedIn_ || login;
    if (request.spec->operation == Operation::Logout) note(admission.findings, "login.logged-out", {id});
    rules_.unitId = id;
    dialect_ = request.manner.dialect;
    return admission;
}

}  // namespace fsuscope
