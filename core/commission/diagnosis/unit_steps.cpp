#include "core/commission/diagnosis/unit_steps.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>

namespace fsuscope::commission {
namespace {

using binterface::Envelope;
using binterface::Manner;
using binterface::Outcome;
using binterface::TokenForm;

/// How far a try came. Each is also the step at which it failed.
enum Reach { Tls, Path, Language, UnitId, Token, Password, Through };

Reach reachOf(const Attempt& attempt) {
    const UnitReply& reply = attempt.reply;
    if (attempt.worked()) return Through;
    if (reply.foreign) return Language;
    const QString& id = reply.problem->id;
    if (id == u"link.tls" || id.startsWith("tls.")) return Tls;
    if (id == u"reply.other-unit") return UnitId;
    if (const auto& verdict = reply.content.verdict) {
        if (verdict->outcome == Outcome::NotConfigured || !attempt.contact.manner.dialect->signs()) return UnitId;
        return attempt.contact.signer.password && attempt.contact.manner.token != TokenForm::None ? Password : Token;
    }
    if (reply.status == 401 || reply.status == 403) return Password;
    return reply.status == 0 || reply.status == 404 || reply.status == 405 || reply.status / 100 == 3 ? Path : Language;
}

/// A refusal that is not about the token says more than one that is, since the token was then right.
int weightOf(const Attempt& attempt) {
    const Reach reach = reachOf(attempt);
    const bool unitIdSure = reach == UnitId && (attempt.contact.manner.dialect->signs() ||
                                                attempt.reply.problem->id == u"reply.other-unit");
    return (reach == Through ? 10 : unitIdSure ? 9 : reach) * 2 + (attempt.asGiven ? 1 : 0);
}

QString mannerText(const Manner& manner) {
    return manner.dialect->label() + (manner.envelope == Envelope::Soap ? ", SOAP" : ", XML");
}

QString tokenText(TokenForm form) {
    if (form == TokenForm::None) return Tr::tr("It takes requests with no token.");
    return form == TokenForm::Raw ? Tr::tr("It takes a token over the 16 bytes of the body's MD5.")
                                  : Tr::tr("It takes a token over the 32 hex digits of the body's MD5.");
}

Judgement passing(Reach step, const Attempt& best) {
    const Contact& contact = best.contact;
    const bool signs =
        contact.manner.dialect->signs() && contact.manner.token != TokenForm::None && contact.signer.password;
    switch (step) {
        case Tls:
            return contact.url.scheme() == u"https"
                       ? Judgement{Verdict::Pass, Tr::tr("The handshake worked, with the pinned certificate.")}
                       : Judgement{Verdict::Skipped, Tr::tr("The address is plain HTTP.")};
        case Path: return {Verdict::Pass, Tr::tr("A service answers at %1.").arg(contact.fullUrl().toString())};
        case Language: return {Verdict::Pass, Tr::tr("It speaks %1.").arg(mannerText(contact.manner))};
        case UnitId:
            return best.worked() ? Judgement{Verdict::Pass, Tr::tr("It answers as %1.").arg(contact.signer.unitId)}
                                 : Judgement{Verdict::Skipped, Tr::tr("That shows only once the token is right.")};
        case Token:
            if (!best.worked()) return {Verdict::Skipped, Tr::tr("It refuses every form.")};
            return signs ? Judgement{Verdict::Pass, tokenText(contact.manner.token)}
                         : Judgement{Verdict::Skipped, tokenText(TokenForm::None)};
        default:
            return signs ? Judgement{Verdict::Pass, Tr::tr("It accepts our password.")}
                         : Judgement{Verdict::Skipped, Tr::tr("Requests to this unit carry no password.")};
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
        return {Tr::tr("It speaks %1, which is not what was chosen.").arg(mannerText(contact.manner)),
                Tr::tr("Let the dialect and the envelope be detected.")};
    if (best.worked()) return {tokenText(contact.manner.token), Tr::tr("Let the token form be detected.")};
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
        case UnitId: return {cause, Tr::tr("Check the FSUID against the unit's own settings.")};
        case Token: return {cause, Tr::tr("This edition signs each request. Give the unit's user name and password.")};
        case Password: return {cause, Tr::tr("Give the user name and password with which the unit logs in to its SC.")};
        default: return {cause, why.advice()};
    }
}

}  // namespace

Checks unitSteps(const std::vector<Attempt>& attempts) {
    const Attempt& best = *std::ranges::max_element(attempts, {}, weightOf);
    Reach failsAt = reachOf(best);
    if (!best.asGiven && failsAt > Language) {
        const auto sameButToken = [&](const Attempt& each) {
            return each.asGiven && each.contact.manner.dialect == best.contact.manner.dialect &&
                   each.contact.manner.envelope == best.contact.manner.envelope;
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
         {"password", QT_TRANSLATE_NOOP("Tr", "Password")}}};
    Checks steps;
    for (size_t index = 0; index < kSteps.size(); ++index) {
        const auto step = static_cast<Reach>(index);
        const auto& [id, title] = kSteps[index];
        if (step != failsAt) {
            steps.push_back({passing(step, best), id, Tr::tr(title)});
            continue;
        }
        const auto [cause, remedy] = failing(step, best);
        steps.push_back({{Verdict::Fail, singleLine(cause)}, id, Tr::tr(title), {}, remedy});
        break;
    }
    return steps;
}

}  // namespace fsuscope::commission
