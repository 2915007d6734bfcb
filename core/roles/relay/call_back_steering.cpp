#include <algorithm>

#include "core/roles/relay/call_back.h"
#include "core/roles/relay/call_back_findings.h"
#include "core/roles/relay/steering.h"

// The part of CallBack that sees where the SC and the unit send each other.
namespace fsuscope {

QUrl CallBack::ourUrl() const {
    const QHostAddress unit(client_.unitAddress().isEmpty() ? client_.contact().url.host() : client_.unitAddress());
    QUrl url;
    url.setHost(reachedAt_.isEmpty() ? ourAddressTowards(unit).toString() : reachedAt_);
    url.setPort(options_.relayPort);
    return url;
}

/// Gives the request as the unit is to get it.
http::Message CallBack::steer(Call& call, const binterface::Decoded& decoded) {
    const http::Message& request = call.request.message;
    if (call.changes.empty() || call.changes.front().subject != Subject::Collector) return request;
    call.steersTo = steersPastUs(decoded, ourUrl());
    if (call.steersTo.isEmpty() || !options_.profile.rewritesSteering) return request;
    const auto steered = steeredToUs(request, decoded, ourUrl(), options_.password);
    if (!steered) {
        raiseOnce(makeFinding(finding::kRelayNotRewritten, {call.name}));
        return request;
    }
    Change& change = call.changes.front();
    change.after = steered->address;
    note(change.notes, finding::kRelayRewritten, {std::exchange(call.steersTo, {}), steered->address});
    return steered->message;
}

void CallBack::noteVisit(const Visit& visit) {
    reachedAt_ = visit.ourAddress;
    // A unit that still reports to us, once it has had time to move, has not gone past us.
    const bool reports = !visit.login && !visit.logout;
    if (reports && recorder_.now() - steeredAt_ > binterface::Dialect::kAnswerMs) noteSteered({}, {});
}

std::optional<QByteArray> CallBack::seeAnswer(const Visit& visit, const http::Message& answer,
                                              const binterface::Decoded& decoded) {
    reachedAt_ = visit.ourAddress;
    noteLoginAddress();
    const QString theirs = steersPastUs(decoded, ourUrl());
    const bool rewrites = !theirs.isEmpty() && options_.profile.rewritesSteering;
    const auto steered = rewrites ? steeredToUs(answer, decoded, ourUrl(), options_.password) : std::nullopt;
    if (rewrites && !steered) raiseOnce(makeFinding(finding::kRelayNotRewritten, {decoded.name}));
    if (decoded.format.dialect->redirectsAtLogin()) noteSteered(decoded.name, steered ? QString() : theirs);
    if (!steered) return std::nullopt;
    journalRewrittenLogin(theirs, steered->address);
    return steered->message.wire;
}

void CallBack::noteLoginAddress() {
    if (relay_.status().scCalledAt != 0) return;  // This SC is known to call through us.
    const QHostAddress named(tracker_.unit().facts.text(Role::Address));
    if (named.isNull() || named == QHostAddress::AnyIPv4 || named == QHostAddress::AnyIPv6) return;
    const auto isOurs = [&](const QHostAddress& sc) { return ourAddressTowards(sc) == named; };
    if (std::ranges::none_of(relay_.scAddresses(), isOurs))
        raiseOnce(makeFinding(finding::kRelayLoginNamesUnit, {named.toString()}));
}

/// An empty address says that the unit reports to us.
void CallBack::noteSteered(const QString& name, const QString& address) {
    if (!address.isEmpty()) steeredAt_ = recorder_.now();
    if (std::exchange(status_.steeredTo, address) == address) return;
    if (!address.isEmpty()) recorder_.raise(makeFinding(finding::kRelaySteeredPast, {name, address}));
    emit statusChanged();
}

/// Nothing answers a LOGIN_ACK, so the outcome stays unknown.
void CallBack::journalRewrittenLogin(const QString& theirs, const QString& ours) {
    const Finding rewritten = makeFinding(finding::kRelayRewritten, {theirs, ours});
    if (std::exchange(lastRewritten_, rewritten.arguments) == rewritten.arguments) return;
    Plan plan{{.subject = Subject::Collector,
               .role = Role::Collector,
               .before = theirs,
               .after = ours,
               .state = ChangeState::Unknown,
               .notes = {rewritten},
               .at = recorder_.now()}};
    recorder_.numberPlan(plan);
    recorder_.record({.findings = {rewritten}, .update = {.changes = plan}, .durable = true});
}

}  // namespace fsuscope
