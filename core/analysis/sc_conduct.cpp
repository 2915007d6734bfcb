#include "core/analysis/sc_conduct.h"

#include <algorithm>
#include <limits>

#include "core/base/findings/http.h"
#include "core/conversation/sc_answer.h"

namespace fsuscope::commission {
namespace {

constexpr Instant kStillGoingOn = std::numeric_limits<Instant>::max();

// The relay's findings go by their ids, because the roles come after this folder.
bool isFailedCallToSc(const Finding& finding) {
    static const QStringList ofRelay{"relay.sc-unreachable", "relay.answer-cut-short", "relay.loop", "tls.sc-changed"};
    return finding.id.name().startsWith(u"sc-link.") || ofRelay.contains(finding.id.name());
}

bool isAboutWayToSc(const Finding& finding) {
    return isFailedCallToSc(finding) || finding.id.topic() == Topic::Link || finding.id.topic() == Topic::Tls;
}

}  // namespace

bool ScConduct::heldUp(Span span) const {
    const auto trouble = std::ranges::lower_bound(troubles, span.from, {}, &Span::to);
    return trouble != troubles.end() && trouble->from <= span.to;
}

void ScConductCounter::addRequest(const MessageSummary& message, bool isLogin, bool hasAlarms, Findings& findings) {
    ScExchange exchange{message.id, message.at, message.name};
    ++sc_.requests;
    sc_.lastSeen = message.at;
    for (const Finding& finding : findings) note(finding);
    const auto isFault = message.relayed ? isAboutWayToSc : isFailedCallToSc;
    const auto fault = std::ranges::find_if(
        findings, [&](const Finding& each) { return isFault(each) && each.severity() != Severity::Info; });
    if (fault != findings.end()) {
        exchange.answer = {Receipt::Unanswered};
        exchange.why = fault->text();
    }
    if (message.relayed) std::erase_if(findings, isAboutWayToSc);
    if (isLogin) sc_.login = exchange;
    if (hasAlarms) sc_.alarmReports[message.id] = exchange;
    exchange.answer.failed() ? conclude(exchange) : void(open_.insert(message.id, exchange));
}

bool ScConductCounter::addAnswer(const MessageSummary& message, const Findings& findings) {
    if (!open_.contains(message.request)) return false;
    ScExchange exchange = open_.take(message.request);
    exchange.answer = answerIn({.summary = message, .findings = findings}, {.name = exchange.name});
    const Finding* status = findFinding(findings, finding::kHttpStatus);
    exchange.why = status                     ? "HTTP " + status->arguments.value(0)
                   : message.result.isEmpty() ? QString()
                                              : "Result " + message.result;
    sc_.lastSeen = message.at;
    if (exchange.answer.receipt != Receipt::None) conclude(exchange);
    return true;
}

void ScConductCounter::conclude(const ScExchange& exchange) {
    sc_.last = exchange;
    if (sc_.login && sc_.login->request == exchange.request) sc_.login = exchange;
    const bool hasAlarms = sc_.alarmReports.contains(exchange.request);
    if (hasAlarms) sc_.alarmReports[exchange.request] = exchange;
    if (exchange.answer.delayMs && (!sc_.slowest || exchange.answer.delayMs > sc_.slowest->answer.delayMs))
        sc_.slowest = exchange;
    const bool troubled = !sc_.troubles.empty() && sc_.troubles.back().to == kStillGoingOn;
    if (exchange.answer.accepted()) {
        ++sc_.accepted;
        if (!sc_.firstAccepted) sc_.firstAccepted = exchange;
        if (troubled) sc_.troubles.back().to = std::max(sc_.troubles.back().from, exchange.at);
        return;
    }
    failed_ = true;
    if (!troubled) sc_.troubles.push_back({exchange.at, kStillGoingOn});
    if (!hasAlarms) ++sc_.otherFailures.try_emplace(exchange.name, exchange, 0).first->second.second;
}

void ScConductCounter::addCall(const MessageSummary& message) {
    ++sc_.calls;
    sc_.lastCall = message.id;
}

void ScConductCounter::note(const Finding& finding) {
    static const QStringList detours{"relay.login-names-unit", "relay.no-call-back-port", "relay.steered-past"};
    if (!sc_.detour && detours.contains(finding.id.name())) sc_.detour = finding;
}

}  // namespace fsuscope::commission
