#include "core/conversation/call_book.h"

#include "core/base/findings/http.h"
#include "core/conversation/b_messages.h"
#include "core/protocol/http/link_findings.h"

namespace fsuscope {
namespace {

constexpr size_t kMostWaitingAttempts = 65536;
constexpr qsizetype kMostAddresses = 65536;

bool isAboutOpening(const FindingId& id) {
    return id.isAnyOf({finding::kLinkRefused, finding::kLinkNoContact});
}

FindingId asFaultOfSc(const FindingId& id) {
    if (id == finding::kLinkRefused) return finding::kScLinkRefused;
    if (id == finding::kLinkNoContact) return finding::kScLinkNoContact;
    if (id == finding::kLinkReset) return finding::kScLinkReset;
    if (id == finding::kLinkClosed) return finding::kScLinkClosed;
    return id == finding::kLinkTimeout ? finding::kScLinkTimeout : id;
}

QString portOfAddress(const QString& address) {
    return address.section(':', -1);
}

}  // namespace

bool CallBook::isAboutCall(const Finding& finding) {
    return finding.id.topic() == Topic::Link || finding.id.isAnyOf({finding::kTcpResent, finding::kCaptureReplyMissed});
}

void CallBook::see(const MessageSummary& message, const capture::Origin& origin) {
    if (origin.conversation <= 0 || origin.to.isEmpty() || message.request != 0 || message.name.endsWith(u"_ACK"))
        return;
    const binterface::MessageSpec* spec = specOf(message);
    const bool toSc = spec ? isFromUnit(spec->operation) : scAddresses_.contains(origin.to);
    calls_.insert(origin.conversation, new Call{message.id, message.device, toSc});
    if (!spec || message.device.isEmpty() ||
        std::max({unitsByAddress_.size(), unitsByHost_.size(), lastCalledAt_.size(), scAddresses_.size(),
                  scHosts_.size()}) >= kMostAddresses)
        return;
    const QString host = hostOf(toSc ? origin.from : origin.to);
    unitsByHost_[host] = unitsByHost_.value(host, message.device) == message.device ? message.device : QString();
    scHosts_.insert(hostOf(toSc ? origin.to : origin.from));
    if (toSc) {
        scAddresses_.insert(origin.to);
        if (spec->operation == binterface::Operation::Login) takeOver(host, message.device);
        return;
    }
    lastCalledAt_[message.device] = origin.to;
    if (QString& unit = unitsByAddress_[origin.to]; unit != message.device) {
        unit = message.device;
        unitPorts_.insert(portOfAddress(origin.to));
    }
}

/// A VPN gives the address that one unit has left to the next that dials in.
void CallBook::takeOver(const QString& host, const QString& unit) {
    for (const QString& port : std::as_const(unitPorts_)) {
        const auto holder = unitsByAddress_.find(host + ':' + port);
        if (holder != unitsByAddress_.end() && hostOf(lastCalledAt_.value(*holder)) != host) *holder = unit;
    }
}

std::optional<CallBook::Tied> CallBook::add(Finding finding, const capture::Origin& origin) {
    if (const Call* call = calls_.object(origin.conversation)) return tie(origin.at, std::move(finding), *call);
    if (!isAboutOpening(finding.id)) return std::nullopt;
    Attempt attempt{origin.at, finding.id, hostOf(origin.from), origin.to};
    if (const auto call = knownCall(attempt)) return tie(attempt, *call);
    if (waiting_.size() >= kMostWaitingAttempts) waiting_.pop_front();
    waiting_.push_back(std::move(attempt));
    return std::nullopt;
}

std::vector<CallBook::Tied> CallBook::finish() {
    std::vector<Tied> all;
    for (const Attempt& attempt : std::exchange(waiting_, {})) {
        if (const auto call = likelyCall(attempt)) all.push_back(tie(attempt, *call));
    }
    return all;
}

std::optional<CallBook::Call> CallBook::knownCall(const Attempt& attempt) const {
    if (unitsByAddress_.contains(attempt.called) && scHosts_.contains(attempt.caller))
        return Call{.unit = unitsByAddress_.value(attempt.called)};
    if (scAddresses_.contains(attempt.called) && unitsByHost_.contains(attempt.caller))
        return Call{.unit = unitsByHost_.value(attempt.caller), .toSc = true};
    return std::nullopt;
}

/// Also for an address that never answered.
std::optional<CallBook::Call> CallBook::likelyCall(const Attempt& attempt) const {
    if (auto call = knownCall(attempt)) return call;
    if (scAddresses_.contains(attempt.called)) return Call{.toSc = true};
    const QString host = hostOf(attempt.called);
    if (!scHosts_.contains(attempt.caller) || !unitPorts_.contains(portOfAddress(attempt.called))) return std::nullopt;
    // A unit that answers on another port is not offline on this one.
    const QString unit = unitsByHost_.value(host);
    const bool answersElsewhere = std::ranges::any_of(
        unitPorts_, [&](const QString& port) { return unitsByAddress_.contains(host + ':' + port); });
    return Call{.unit = answersElsewhere ? QString() : unit};
}

CallBook::Tied CallBook::tie(const Attempt& attempt, const Call& call) {
    return tie(attempt.at, {attempt.id, {attempt.called}}, call);
}

CallBook::Tied CallBook::tie(Instant at, Finding finding, const Call& call) {
    if (isAboutOpening(finding.id)) finding.arguments << (call.unit.isEmpty() ? kUnnamedUnit : call.unit);
    if (call.toSc) finding.id = asFaultOfSc(finding.id);
    finding.message = call.request;
    return {at, call.unit, std::move(finding)};
}

}  // namespace fsuscope
