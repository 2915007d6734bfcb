#include "core/analysis/incidents/history_builder.h"

#include <numeric>

#include "core/base/findings/captures.h"
#include "core/base/findings/http.h"
#include "core/conversation/b_messages.h"
#include "core/conversation/call_book.h"
#include "core/protocol/http/link_findings.h"

namespace fsuscope::incidents {
namespace {

using binterface::Operation;

std::optional<Fault> faultShownBy(const FindingId& id) {
    using namespace finding;
    if (id.isAnyOf({kLinkRefused, kScLinkRefused})) return Fault::Refused;
    if (id.isAnyOf({kLinkNoContact, kScLinkNoContact})) return Fault::NoContact;
    if (id.isAnyOf({kLinkReset, kScLinkReset})) return Fault::Reset;
    if (id.isAnyOf({kLinkClosed, kScLinkClosed})) return Fault::Closed;
    if (id.isAnyOf({kLinkTimeout, kScLinkTimeout})) return Fault::Ignored;
    if (id == kLinkUnreachable || id.name() == u"relay.sc-unreachable") return Fault::Unanswered;
    return std::nullopt;
}

std::optional<Fault> faultOfReply(const Observation& reply) {
    if (reply.spec) return std::nullopt;
    const Findings& findings = reply.message().findings;
    if (findFinding(findings, finding::kLinkClosed)) return Fault::Closed;
    // A 500 is also how firmware turns down a request that it does not know.
    const Finding* status = findFinding(findings, finding::kHttpStatus);
    const int code = status ? status->arguments.value(0).left(3).toInt() : 0;
    return code >= 502 && code <= 504 ? std::optional(Fault::HttpError) : std::nullopt;
}

void putInOrder(History& unit) {
    const auto byTime = [](const auto& one, const auto& other) { return one.at < other.at; };
    std::ranges::sort(unit.contacts, {}, [](const Mark& each) { return std::pair(each.at, each.message); });
    std::ranges::sort(unit.failures, {},
                      [](const Failure& f) { return std::tuple(f.at, f.request, f.fault, f.byUnit); });
    std::ranges::sort(unit.polls);
    std::ranges::sort(unit.reports);
    std::ranges::sort(unit.missed);
    std::ranges::stable_sort(unit.logins, byTime);
    std::ranges::stable_sort(unit.reboots, byTime);
    std::ranges::stable_sort(unit.logouts, byTime);
    std::ranges::stable_sort(unit.loads, byTime);
}

/// Requests come in bursts, so this is the gap in which the middle of the time is spent. The longest few may be
/// silences, and are left out.
qint64 usualGapOf(const History& unit) {
    constexpr size_t kMostSilences = 3;
    std::vector<qint64> gaps;
    for (size_t i = 1; i < unit.contacts.size(); ++i) {
        const Span gap{unit.contacts[i - 1].at, unit.contacts[i].at};
        if (during(unit.failures, gap).empty()) gaps.push_back(gap.to - gap.from);
    }
    std::ranges::sort(gaps);
    const auto longOnes = static_cast<size_t>(std::ranges::count_if(gaps, [](qint64 gap) { return gap > 5000; }));
    gaps.resize(gaps.size() - std::min(kMostSilences, longOnes / 3));
    qint64 half = std::accumulate(gaps.begin(), gaps.end(), qint64{0}) / 2;
    for (const qint64 gap : gaps) {
        if ((half -= gap) < 0) return gap;
    }
    const binterface::Dialect* dialect = binterface::findDialect(unit.dialect);
    return (dialect ? dialect->traits().heartbeatSeconds : 120) * qint64{1000};
}

}  // namespace

std::optional<Mark> contactBefore(const History& unit, Instant at) {
    const auto next = std::ranges::lower_bound(unit.contacts, at, {}, &Mark::at);
    return next == unit.contacts.begin() ? std::nullopt : std::optional(*std::prev(next));
}

History& HistoryBuilder::historyOf(const QString& unit) {
    History*& known = byId_[unit];
    if (!known) known = &recording_.units.emplace(unit, History{.id = unit}).first->second;
    return *known;
}

void HistoryBuilder::cover(Instant at) {
    Span& span = recording_.span;
    span = span == Span() ? Span{at, at} : Span{std::min(span.from, at), std::max(span.to, at)};
}

void HistoryBuilder::add(Observation& message) {
    const MessageSummary& summary = message.summary;
    const auto asked = summary.request != 0 ? open_.constFind(summary.request) : open_.constEnd();
    const std::optional<Call> call = asked != open_.constEnd() ? std::optional(*asked) : std::nullopt;
    if (call) message.fromUnit = !call->byUnit;
    if (call && message.unit.isEmpty()) message.unit = call->unit->id;
    const bool timed = summary.timing != Timing::None;
    timed ? cover(summary.at) : void(++untimed_);
    if (message.unit.isEmpty()) return;
    History& unit = historyOf(message.unit);
    describe(unit, message);
    if (!timed && message.is(Operation::Login) && !message.isReply) ++unit.untimedLogins;
    if (!message.spec && summary.isFrame()) {
        if (!timed || !unit.framed || !message.fromUnit) return;
        unit.contacts.push_back({summary.at, summary.id});
        unit.worstReplyMs = std::max(unit.worstReplyMs, summary.roundTripMs);
    } else if (message.isReply) {
        if (call) open_.remove(summary.request);
        if (timed) addReply(unit, message, call);
    } else if (timed) {
        addRequest(unit, message);
    }
}

void HistoryBuilder::describe(History& unit, const Observation& message) {
    const MessageSummary& summary = message.summary;
    ++unit.messages;
    unit.live = unit.live || cameLive(summary);
    // We try each dialect on a unit, so only its own messages tell.
    const bool first = unit.dialect.isEmpty();
    if (message.spec ? unit.framed || message.fromUnit : first) {
        unit.dialect = message.spec ? summary.dialect : summary.protocol;
        if (!summary.peer.isEmpty()) unit.address = hostOf(summary.peer);
    }
    unit.framed = unit.framed && !message.spec;
}

void HistoryBuilder::addRequest(History& unit, const Observation& message) {
    const MessageSummary& summary = message.summary;
    if (!message.spec) return;
    Call call{&unit, summary.at, message.fromUnit, cameLive(summary)};
    if (message.is(Operation::Login)) {
        call.login = unit.logins.size();
        unit.logins.push_back({.at = summary.at, .message = summary.id, .credentials = summary.credentials});
    }
    if (message.is(Operation::ReportData)) unit.reports.push_back(summary.at);
    if (message.is(Operation::Reboot)) unit.reboots.push_back({summary.at, summary.id});
    if (message.is(Operation::Logout) || message.is(Operation::SetLoginInfo) || message.is(Operation::SetCollector) ||
        message.is(Operation::SetRegistration))
        unit.logouts.push_back({summary.at, summary.id});
    if (!message.fromUnit) noteCalled(unit, summary);
    open_.insert(summary.id, call);
}

void HistoryBuilder::noteCalled(History& unit, const MessageSummary& request) {
    if (request.peer.isEmpty()) return;
    const auto [address, at] = std::exchange(lastCalledAt_[&unit], {request.peer, request.at});
    if (address == request.peer) return;
    if (!address.isEmpty() && hostOf(address) != hostOf(request.peer)) unit.moves.push_back({at, request.at});
    calledAddresses_ << request.peer;
}

void HistoryBuilder::addReply(History& unit, const Observation& message, const std::optional<Call>& call) {
    const MessageSummary& summary = message.summary;
    const bool own = call && call->unit == &unit;
    if (const auto fault = faultOfReply(message)) {
        if (own) unit.failures.push_back({call->at, summary.request, *fault, call->byUnit});
        return;
    }
    if (!message.fromUnit) {
        scReplied_ = true;
        if (!own) return;
        unit.contacts.push_back({call->at, summary.request});
        if (!call->login) return;
        Login& login = unit.logins[*call->login];
        const bool accepted =
            message.is(Operation::Login) && (!message.content().verdict || message.content().verdict->healthy());
        login.answer = accepted ? Login::Answer::Accepted : Login::Answer::Refused;
        login.reply = summary.id;
        login.result = summary.result.isEmpty() ? summary.name : summary.result;
        return;
    }
    unit.replied = true;
    unit.contacts.push_back({summary.at, summary.id});
    unit.polls.push_back(summary.at - summary.roundTripMs.value_or(0));
    unit.worstReplyMs = std::max(unit.worstReplyMs, summary.roundTripMs);
    if (message.is(Operation::ReadStatus) && message.vitals().load != Load())
        unit.loads.push_back({summary.at, summary.id, message.vitals().load});
}

void HistoryBuilder::add(Instant at, const Finding& finding) {
    if (finding.id == finding::kTcpResent) recording_.resent.insert(finding.message);
    if (finding.id == finding::kCaptureReplyMissed) missedReplies_.insert(finding.message);
    if (finding.id == finding::kCaptureGap) gaps_[finding.arguments.value(1)].push_back(at);
    const std::optional<Fault> fault = faultShownBy(finding.id);
    if (!fault) return;
    if (finding.message != 0) {
        // A live call has a general finding too, and the more exact of the two comes first among the faults.
        faults_[finding.message] = std::min(*fault, faults_.value(finding.message, *fault));
        return;
    }
    if (*fault != Fault::Refused && *fault != Fault::NoContact) return;
    const bool byUnit = finding.id.isAnyOf({finding::kScLinkRefused, finding::kScLinkNoContact});
    const QString address = finding.arguments.value(0);
    const QString id = finding.arguments.value(1);
    const bool named = id != QLatin1String(kUnnamedUnit);
    if (!named && byUnit) return;
    History& unit = named ? historyOf(id) : recording_.units['\n' + address];
    if (!named) unit = {.address = address, .framed = false, .failures = std::move(unit.failures)};
    unit.failures.push_back({at, 0, *fault, byUnit});
    cover(at);
}

void HistoryBuilder::add(const QString& unit, const std::vector<Alarm>& alarms) {
    if (unit.isEmpty() || alarms.empty()) return;
    AlarmBook& book = historyOf(unit).alarms;
    for (const Alarm& alarm : alarms) book.add(alarm);
}

/// For a request that the recording has no reply to.
void HistoryBuilder::settle(qint64 request, const Call& call) {
    History& unit = *call.unit;
    // A log may hold one direction only, and a recording may end before a reply is due.
    const bool expected = !call.live && (call.byUnit ? scReplied_ : unit.replied) &&
                          !missedReplies_.contains(request) &&
                          recording_.span.to - call.at > binterface::Dialect::kAnswerMs;
    if (faults_.contains(request) || expected) {
        unit.failures.push_back({call.at, request, faults_.value(request, Fault::Unanswered), call.byUnit});
    } else if (call.byUnit || missedReplies_.contains(request)) {
        unit.contacts.push_back({call.at, request});
        if (!call.byUnit) unit.polls.push_back(call.at);
    } else if (!call.live && recording_.span.to - call.at > binterface::Dialect::kAnswerMs) {
        unsettled_ << &unit;
    }
}

/// A capture of one direction shows every attempt to connect unanswered, whatever the unit did.
void HistoryBuilder::excuseUnheard(History& unit) {
    if (!unsettled_.contains(&unit) || !unit.contacts.empty()) return;
    std::erase_if(unit.failures, [](const Failure& each) { return each.fault == Fault::NoContact; });
    recording_.unheard << unit.id;
}

Recording HistoryBuilder::finish() {
    for (auto each = open_.cbegin(); each != open_.cend(); ++each) settle(each.key(), each.value());
    QHash<QString, std::vector<Instant>> missed;
    for (auto each = gaps_.cbegin(); each != gaps_.cend(); ++each) {
        // From an address that is called, it was a reply.
        if (!calledAddresses_.contains(each.key()))
            std::ranges::copy(each.value(), std::back_inserter(missed[hostOf(each.key())]));
    }
    for (auto& [id, unit] : recording_.units) {
        unit.missed = missed.value(unit.address);
        excuseUnheard(unit);
        putInOrder(unit);
        unit.usualGapMs = usualGapOf(unit);
    }
    return std::move(recording_);
}

}  // namespace fsuscope::incidents
