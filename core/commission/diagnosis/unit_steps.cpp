#include "core/commission/diagnosis/unit_steps.h"

#include "core/base/findings/http.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>

namespace fsuscope::commission {
namespace {

using binterface::Envelope;
using binterface::Outcome;
using binterface::TokenForm;
using binterface::WireFormat;

/// How far an attempt got. Each value names the step at which it failed.
enum Reach { Tls, Path, Language, UnitId, Token, Password, Request, Through };

bool blamesId(const UnitReply& reply) {
    return reply.fromOtherUnit() || (reply.causeNames({u"suid", u"su id", u"su_id", u"sucode", u"su编", u"站点编"}) &&
                                     !reply.causeNames({u"token", u"令牌"}));
}

Reach reachOfRefusal(const Attempt& attempt, const binterface::Verdict& verdict) {
    const Reach credentials = carriesPassword(attempt.contact) ? Password : Token;
    if (attempt.reply.blamesCredentials()) return credentials;
    if (verdict.outcome == Outcome::NotConfigured) return UnitId;
    if (!verdict.cause.isEmpty() || verdict.outcome == Outcome::NotLoggedIn) return Request;
    return attempt.contact.format.dialect->signs() ? credentials : UnitId;
}

Reach reachOf(const Attempt& attempt) {
    const UnitReply& reply = attempt.reply;
    if (attempt.worked()) return Through;
    if (reply.foreign) return Language;
    const FindingId& id = reply.problem->id;
    if (id == finding::kLinkTls || id.topic() == Topic::Tls ||
        (!reply.sent && attempt.contact.url.scheme() == u"https"))
        return Tls;
    if (blamesId(reply)) return UnitId;
    if (const auto& verdict = reply.content.verdict) return reachOfRefusal(attempt, *verdict);
    if (reply.status == 401 || reply.status == 403) return Password;
    return reply.status == 0 || reply.status == 404 || reply.status == 405 || reply.status / 100 == 3 ? Path : Language;
}

/// A refusal that is not about the token ranks higher, since it shows that the token was right. This applies only to
/// signed requests: an edition without tokens may be refused for any reason.
int weightOf(const Attempt& attempt) {
    const Reach reach = reachOf(attempt);
    const bool signs = attempt.contact.format.dialect->signs();
    const int weight = reach == Through                                        ? 10
                       : reach == UnitId && (signs || blamesId(attempt.reply)) ? 9
                       : reach == Request && !signs                            ? UnitId
                                                                               : reach;
    return weight * 2 + (attempt.asGiven ? 1 : 0);
}

bool taken(const std::optional<UnitReply>& decoy) {
    return decoy && !decoy->problem;
}

bool refused(const std::optional<UnitReply>& decoy) {
    if (!decoy || !decoy->problem || decoy->status == 0) return false;
    // "Busy" says nothing of what was wrong with the request.
    const auto& verdict = decoy->content.verdict;
    if (!verdict) return decoy->status != 429 && decoy->status != 503;
    return verdict->cause.isEmpty() || verdict->outcome == Outcome::NotConfigured || decoy->blamesCredentials() ||
           blamesId(*decoy);
}

QString formatText(const WireFormat& format) {
    return format.dialect->label() + (format.envelope == Envelope::Soap ? ", SOAP" : ", XML");
}

QString tokenText(TokenForm form) {
    if (form == TokenForm::None) return Tr::tr("It takes requests with no token.");
    return form == TokenForm::Raw ? Tr::tr("It takes a token over the 16 bytes of the body's MD5.")
                                  : Tr::tr("It takes a token over the 32 hex digits of the body's MD5.");
}

Judgement idStep(const Attempt& best, const Decoys& decoys) {
    if (!best.worked()) return {Verdict::Skipped, Tr::tr("That shows only once the unit takes a request.")};
    if (taken(decoys.wrongId))
        return {Verdict::Skipped, Tr::tr("It answers to any FSUID, so this one could not be confirmed.")};
    if (best.reply.unitId.isEmpty() && !refused(decoys.wrongId))
        return {Verdict::Skipped, Tr::tr("Its reply names no FSUID, so this one could not be confirmed.")};
    return {Verdict::Pass, Tr::tr("It answers as %1.").arg(best.contact.signer.unitId)};
}

Judgement credentialStep(Reach step, const Attempt& best, const Decoys& decoys) {
    if (!best.worked())
        return {Verdict::Skipped, reachOf(best) == Password ? Tr::tr("It refuses every form.")
                                                            : Tr::tr("That shows only once the unit takes a request.")};
    if (!carriesPassword(best.contact))
        return {Verdict::Skipped,
                step == Token ? tokenText(TokenForm::None) : Tr::tr("Requests to this unit carry no password.")};
    if (refused(decoys.wrongPassword))
        return {Verdict::Pass,
                step == Token ? tokenText(best.contact.format.token) : Tr::tr("It accepts our password.")};
    if (!taken(decoys.wrongPassword))
        return {Verdict::Skipped,
                Tr::tr("It gave no clear answer to a wrong token, so we cannot tell whether it checks ours.")};
    if (step == Token) return {Verdict::Skipped, Tr::tr("It takes a wrong token too.")};
    return {Verdict::Warn, Tr::tr("It checks no password: it answered a request that was signed with a wrong one. Ours "
                                  "may be wrong, and anyone who can reach the unit can call it.")};
}

Judgement passing(Reach step, const Attempt& best, const Decoys& decoys) {
    const Contact& contact = best.contact;
    switch (step) {
        case Tls:
            return contact.url.scheme() == u"https"
                       ? Judgement{Verdict::Pass, Tr::tr("The handshake worked, with the pinned certificate.")}
                       : Judgement{Verdict::Skipped, Tr::tr("The address is plain HTTP.")};
        case Path: return {Verdict::Pass, Tr::tr("A service answers at %1.").arg(contact.fullUrl().toString())};
        case Language:
            // A web page that wants a login refuses every dialect alike.
            if (!best.reply.answered && !best.reply.fromOtherUnit())
                return {Verdict::Skipped, Tr::tr("That shows only once the unit takes a request.")};
            return {Verdict::Pass, Tr::tr("It speaks %1.").arg(formatText(contact.format))};
        case UnitId: return idStep(best, decoys);
        default: return credentialStep(step, best, decoys);
    }
}

/// The cause and the remedy.
std::pair<QString, QString> failing(Reach step, const Attempt& best) {
    const Contact& contact = best.contact;
    const bool further = reachOf(best) > step;
    if (further && step == Path)
        return {Tr::tr("It answers at %1, not at the path given.").arg(contact.fullUrl().path()),
                Tr::tr("Leave the path out of the address.")};
    if (further && step == Language)
        return {Tr::tr("It speaks %1, which is not what was chosen.").arg(formatText(contact.format)),
                Tr::tr("Let the dialect and the envelope be detected.")};
    if (best.worked()) return {tokenText(contact.format.token), Tr::tr("Let the token form be detected.")};
    const Finding why = best.reply.problem.value_or(Finding());
    const QString cause = best.reply.problem ? why.text() : Tr::tr("It answers in another operator's dialect.");
    switch (step) {
        case Path:
            return {cause, best.reply.status == 0
                               ? why.advice()
                               : Tr::tr("Ask the unit's maker for the service's path, and add it to the address.")};
        case Language:
            return {cause, Tr::tr("None of our dialects was understood. Check that this port is the B interface, and "
                                  "not the unit's web page.")};
        case UnitId:
            return {cause, blamesId(best.reply) || !contact.format.dialect->signs()
                               ? Tr::tr("Check the FSUID against the unit's own settings.")
                               : Tr::tr("Check the FSUID against the unit's own settings, and then the password: some "
                                        "firmware gives this Result for a wrong token.")};
        case Token: return {cause, Tr::tr("This edition signs each request. Give the unit's user name and password.")};
        case Password: return {cause, Tr::tr("Give the user name and password with which the unit logs in to its SC.")};
        default: return {cause, why.advice()};
    }
}

}  // namespace

bool carriesPassword(const Contact& contact) {
    return contact.format.dialect->signs() && contact.format.token != TokenForm::None && contact.signer.password;
}

bool refusedUnexplained(const Attempt& attempt) {
    const UnitReply& reply = attempt.reply;
    return reply.answered && reply.problem && !reply.foreign && !blamesId(reply) && !reply.blamesCredentials();
}

Checks unitSteps(const std::vector<Attempt>& attempts, const Decoys& decoys) {
    const Attempt& best = *std::ranges::max_element(attempts, {}, weightOf);
    Reach failsAt = reachOf(best);
    if (!best.asGiven && failsAt > Language) {
        const auto sameButToken = [&](const Attempt& each) {
            return each.asGiven && each.contact.format.dialect == best.contact.format.dialect &&
                   each.contact.format.envelope == best.contact.format.envelope;
        };
        failsAt = attempts.front().contact.url != best.contact.url ? Path
                  : std::ranges::any_of(attempts, sameButToken)    ? std::min(failsAt, Token)
                                                                   : Language;
    }
    constexpr std::array<std::pair<const char*, const char*>, Through> kSteps{
        {{"tls", QT_TRANSLATE_NOOP("Tr", "TLS")},
         {"path", QT_TRANSLATE_NOOP("Tr", "HTTP path")},
         {"dialect", QT_TRANSLATE_NOOP("Tr", "Dialect and namespace")},
         {"fsuid", QT_TRANSLATE_NOOP("Tr", "FSUID")},
         {"token", QT_TRANSLATE_NOOP("Tr", "Token form")},
         {"password", QT_TRANSLATE_NOOP("Tr", "Password")},
         {"request", QT_TRANSLATE_NOOP("Tr", "Status request")}}};
    Checks steps;
    for (size_t index = 0; index < kSteps.size(); ++index) {
        const auto step = static_cast<Reach>(index);
        const auto& [id, title] = kSteps[index];
        if (step != failsAt) {
            if (step != Request) steps.push_back({passing(step, best, decoys), id, Tr::tr(title)});
            continue;
        }
        const auto [cause, remedy] = failing(step, best);
        steps.push_back({{Verdict::Fail, singleLine(cause)}, id, Tr::tr(title), {}, remedy});
        break;
    }
    return steps;
}

}  // namespace fsuscope::commission
