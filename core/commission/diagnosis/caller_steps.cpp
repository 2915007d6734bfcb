#include "core/commission/diagnosis/caller_steps.h"

#include "core/base/findings/b_interface.h"
#include "core/base/findings/http.h"
#include "core/base/findings/logins.h"
#include "core/base/findings/xml.h"
#include "core/base/tr.h"
#include "core/protocol/binterface/decoder.h"
#include "core/protocol/binterface/encoder.h"
#include "core/protocol/http/findings.h"

#include <algorithm>

#include <algorithm>

namespace fsuscope::commission {
namespace {

struct Step {
    const char* id;
    const char* title;
    std::vector<FindingId> failsOn;
};

// In the order in which a LOGIN is judged.
const Step kSteps[] = {
    {"caller-tls", QT_TRANSLATE_NOOP("Tr", "TLS"), {finding::kTlsUnusable, finding::kLinkTls, finding::kLinkOldTls}},
    {"caller-http",
     QT_TRANSLATE_NOOP("Tr", "HTTP"),
     {finding::kHttpMalformed, finding::kHttpHeadTooLarge, finding::kHttpBodyTooLarge, finding::kHttpNoLength,
      finding::kHttpContentEncoding, finding::kHttpPackedDamaged}},
    {"caller-dialect",
     QT_TRANSLATE_NOOP("Tr", "Dialect and namespace"),
     {finding::kXmlMalformed, finding::kXmlTooDeep, finding::kXmlTooManyNodes, finding::kMessageNotBInterface,
      finding::kMessageOtherDialect, finding::kMessageUnknown, finding::kMessageUnexpected}},
    {"caller-fsuid",
     QT_TRANSLATE_NOOP("Tr", "FSUID"),
     {finding::kLoginNoId, finding::kLoginSecondUnit, finding::kReportUnregistered}},
    {"caller-password",
     QT_TRANSLATE_NOOP("Tr", "User name and password hash"),
     {finding::kLoginWrongUser, finding::kLoginWrongPassword, finding::kLoginUnknownAlgorithm}},
    {"caller-token", QT_TRANSLATE_NOOP("Tr", "Token form"), {finding::kTokenMissing, finding::kTokenWrong}},
};

Judgement notRefused(const Heard& heard, const Step& step) {
    const QLatin1String id(step.id);
    const Finding* unchecked = findFinding(heard.findings, finding::kLoginUnchecked);
    if (unchecked && id == u"caller-password") return {Verdict::Warn, unchecked->text(), unchecked->message};
    if (heard.unseen.contains(id) || (unchecked && id == u"caller-token"))
        return {Verdict::Skipped, Tr::tr("What came does not show this.")};
    return {Verdict::Pass, Tr::tr("Nothing was refused for this.")};
}

}  // namespace

Checks callerSteps(const Heard& heard, int port) {
    if (!heard.reached) {
        return {{{Verdict::Fail, Tr::tr("Nothing has reached us on port %1.").arg(port)},
                 "caller-reached",
                 Tr::tr("The unit calls us"),
                 {},
                 Tr::tr("Set the unit's SC address and port to this computer's, and let the port through the firewall. "
                        "A unit may wait minutes between tries.")}};
    }
    Checks steps{{{Verdict::Pass, Tr::tr("It has reached us on port %1.").arg(port)},
                  "caller-reached",
                  Tr::tr("The unit calls us")}};
    const auto faultOf = [&](const Step& step) {
        return std::ranges::find_first_of(heard.findings, step.failsOn, {}, &Finding::id);
    };
    // The furthest that any caller came, so that a stray browser does not hide the unit's refusal.
    const Step* failed = nullptr;
    for (const Step& step : kSteps) failed = !heard.admitted && faultOf(step) != heard.findings.end() ? &step : failed;
    if (!heard.admitted && !failed) {
        steps.push_back({{Verdict::Fail, Tr::tr("It reached us, and sent no LOGIN.")},
                         "caller-dialect",
                         Tr::tr("Dialect and namespace"),
                         {},
                         Tr::tr("Check that the caller is the unit, and restart it to make it log in.")});
        return steps;
    }
    for (const Step& step : kSteps) {
        if (&step != failed) {
            steps.push_back({notRefused(heard, step), step.id, Tr::tr(step.title)});
            continue;
        }
        const Finding& why = *faultOf(step);
        steps.push_back({{Verdict::Fail, Tr::tr("It reached us and was refused. %1").arg(why.text()), why.message},
                         step.id,
                         Tr::tr(step.title),
                         why.clause(),
                         why.advice()});
        return steps;
    }
    if (const auto& why = heard.callBack)
        steps.push_back({{Verdict::Fail, why->text(), why->message},
                         "call-back",
                         Tr::tr("We call the unit"),
                         why->clause(),
                         why->advice()});
    return steps;
}

Doorbell::Doorbell(const ScOptions& options, std::function<void()> judged)
    : dialect_(binterface::findDialect(options.profile.dialect)),
      gatekeeper_({options.profile.user, options.password,
                   // Where we relay, the real SC judges credentials that we cannot.
                   options.profile.acceptAny || (options.profile.mode == Mode::Relay && !options.password),
                   options.profile.unitId, !options.profile.unitId.isEmpty()}),
      judged_(std::move(judged)),
      server_({std::bind_front(&Doorbell::ring, this), std::bind_front(&ScOptions::identity, options),
               [this](const Finding& trouble) {
                   heard_.reached = true;
                   heard_.findings.push_back(trouble);
               }},
              options.limits) {}

void Doorbell::ring(const HttpServer::Request& request, const HttpServer::Respond& respond) {
    using namespace binterface;
    heard_.reached = true;
    const Dialect& served = dialect_ ? *dialect_ : *allDialects().front();
    if (const auto wsdl = answerWsdl(request.message, served.traits().scService, request.secure, request.local))
        return respond(*wsdl, false);
    const Decoded decoded = decode(request.message, {.dialect = dialect_, .withItems = false});
    respond(encodeRefusal(decoded.format.envelope, 503, "Only diagnosing. Try again later."), false);
    if (!decoded.spec || decoded.isReply || !isFromUnit(decoded.spec->operation)) {
        const Finding why = decoded.problem.value_or(makeFinding(finding::kMessageUnexpected, {decoded.name}));
        if (!findFinding(heard_.findings, why.id)) heard_.findings.push_back(why);
        return;
    }
    const Admission admission = gatekeeper_.judge(request.message, decoded, request.from);
    heard_.admitted = admission.admitted();
    heard_.findings = admission.findings;
    heard_.unseen.clear();
    if (!request.secure) heard_.unseen << "caller-tls";
    if (decoded.spec->operation != Operation::Login) heard_.unseen << "caller-password";
    if (!decoded.format.dialect->signs() || admission.credentials != u"verified") heard_.unseen << "caller-token";
    judged_();
}

}  // namespace fsuscope::commission
