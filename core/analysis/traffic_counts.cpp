#include "core/analysis/traffic_counts.h"

#include "core/base/findings/b_interface.h"
#include "core/base/findings/hand_back.h"
#include "core/base/findings/http.h"
#include "core/base/findings/logins.h"
#include "core/conversation/b_messages.h"
#include "core/conversation/finding_groups.h"
#include "core/protocol/binterface/findings.h"

#include <algorithm>

namespace fsuscope::commission {
namespace {

using binterface::Operation;

constexpr size_t kBatch = 2000;
constexpr size_t kListsRead = 200;
// Longer than any unit waits before it tries again, or leaves between reports.
constexpr qint64 kGapMs = 360'000;
constexpr qint64 kSettledMs = 60'000;

/// Whether a reply that has this finding holds less than the unit meant to send.
bool shortens(const Finding& finding) {
    if (finding.id == finding::kFieldCount)
        return finding.arguments.value(0).toLongLong() > finding.arguments.value(1).toLongLong();
    return finding.id == finding::kItemNoId || finding.id == finding::kHttpTruncated;
}

/// Whether a request that has this finding, or whose reply has, got no usable answer.
bool spoils(const Finding& finding) {
    if (finding.id.topic() == Topic::Token || finding.id == finding::kItemNoId) return false;
    return finding.severity() == Severity::Error || finding.id == finding::kResultRefused ||
           finding.id == finding::kMessageNotSupported;
}

class TrafficCounter {
public:
    explicit TrafficCounter(Evidence& evidence) : e_(evidence), after_(e_.run ? e_.run->afterMessage : 0), sc_(e_.sc) {}

    void add(Instant at, const Finding& finding) {
        if (finding.message != 0) return findings_[finding.message].push_back(finding);
        sc_.note(finding);
        // Habits are found once, on connecting, and still hold in a later run.
        const bool habit = finding.id.isAnyOf({finding::kSoapLiteralPrefix, finding::kTokenHexForm});
        if (!e_.run || at >= e_.run->at || habit) kinds_.add(finding);
    }

    void add(const MessageSummary& message) {
        if (message.isFrame() || isOfDelivery(message)) return;
        Findings findings = findings_.take(message.id);
        if (findFinding(findings, finding::kRequestTrial) || askedInHandBack(message, findings))
            return void(trials_.insert(message.id));
        if (trials_.remove(message.request)) return;
        followSc(message, findings);
        if (message.unregistered && open_.contains(message.request) &&
            !findFinding(findings, finding::kReplyOtherUnit)) {
            findings.push_back(makeFinding(finding::kReplyOtherUnit, {message.device, e_.site.unit().id}));
            findings.back().message = message.id;
        }
        if (findFinding(findings, finding::kFieldNotNumber)) e_.garbled.insert(message.id);
        if (e_.logins.last && message.request == e_.logins.last->id) addLoginAnswer(findings);
        const binterface::MessageSpec* spec = specOf(message);
        const bool ours = !message.unregistered || message.device == e_.site.unit().id || e_.site.unit().id.isEmpty();
        if (spec && spec->operation == Operation::Login && message.name == spec->fullName(false) && ours)
            addLogin(message, findings);
        excuseUnit();
        if (message.unregistered && !(ours && !message.device.isEmpty()) && !open_.contains(message.request)) return;
        const bool isRequest = spec && message.name == spec->fullName(false) && message.request == 0;
        const bool fromUnit = spec && !message.relayed ? isFromUnit(spec->operation) == isRequest : !message.outgoing;
        if (fromUnit && !message.unregistered) hear(message, spec);
        if (message.id <= after_) return;
        if (isRequest && !fromUnit) return ask(message, *spec, findings);
        if (fromUnit) answer(message, spec, findings);
    }

    void finish() {
        // Failed probes for the dialect count as failures only if no status request was ever answered.
        for (const auto& [open, finding] : probed_) {
            if ((settled_ && open.dialect != e_.site.unit().dialect) || e_.requests.value(open.name).answered > 0)
                continue;
            fail(open, finding);
            if (finding.id.topic() == Topic::Link) kinds_.add(finding);
        }
        for (const Open& open : std::as_const(open_)) {
            if (open.failed || open.probe || open.at + binterface::Dialect::kAnswerMs >= e_.span.to) continue;
            Finding lost =
                makeFinding(finding::kLinkTimeout, {open.peer, QString::number(binterface::Dialect::kAnswerMs / 1000)});
            lost.message = open.id;
            fail(open, lost);
            kinds_.add(lost);
        }
        for (const FindingGroup& kind : kinds_.groups) e_.findings.push_back(kind.merged());
        for (auto& attempts : noted.attempts)
            std::ranges::sort(attempts, {},
                              [](const RequestOutcome& each) { return each.request ? each.request : each.reply; });
        if (lastHeard_ - loginAt_ > std::max(kSettledMs, 3 * longestRetryMs_))
            e_.logins.inARow = e_.logins.unproductive = 0;
    }

    NotedMessages noted{};

private:
    struct Open {
        qint64 id = 0;
        QString name{};
        QString peer{};
        QString dialect{};
        Instant at = 0;
        bool probe = false;
        bool failed = false;
    };

    void followSc(const MessageSummary& message, Findings& findings) {
        if (!involvesRealSc(message)) return;
        const binterface::MessageSpec* spec = specOf(message);
        if (!sc_.addAnswer(message, findings) && spec && !message.unregistered) {
            const auto is = [&](Operation operation) { return spec->operation == operation; };
            if (!isFromUnit(spec->operation)) {
                // A log of the unit's side may have only its replies.
                if (message.request == 0) sc_.addCall(message);
            } else if (message.name == spec->fullName(false) && message.request == 0) {
                const bool hasAlarms = is(Operation::ReportAlarms) || is(Operation::ReportPastAlarms);
                sc_.addRequest(message, is(Operation::Login), hasAlarms, findings);
            }
        }
    }

    /// A unit whose SC has failed it is right to stop reporting and to log in again.
    void excuseUnit() {
        if (!sc_.takeFailure()) return;
        mayLogInAgain_ = true;
        lastReport_ = 0;
    }

    void addLogin(const MessageSummary& message, const Findings& findings) {
        Logins& logins = e_.logins;
        logins.last = message;
        logins.findings = findings;
        logins.answered = false;
        if (message.unregistered) return;
        const bool excused = std::exchange(mayLogInAgain_, false);
        logins.sinceRun += message.id > after_ && !excused ? 1 : 0;
        const qint64 gap = message.at - std::exchange(loginAt_, message.at);
        const bool again = noted.login != 0 && gap <= kGapMs && !excused;
        longestRetryMs_ = again ? std::max(longestRetryMs_, gap) : 0;
        logins.inARow = again ? logins.inARow + 1 : 1;
        logins.unproductive = again ? logins.unproductive + 1 : 1;
        lastReport_ = message.at;
        noted.login = message.id;
    }

    void addLoginAnswer(const Findings& findings) {
        e_.logins.answered = true;
        std::ranges::copy_if(findings, std::back_inserter(e_.logins.findings), spoils);
    }

    void hear(const MessageSummary& message, const binterface::MessageSpec* spec) {
        e_.timed = e_.timed || message.timing == Timing::Exact;
        const auto is = [&](Operation operation) { return spec && spec->operation == operation; };
        if (spec && isFromUnit(spec->operation) && !is(Operation::Login) && !is(Operation::Logout))
            e_.logins.unproductive = 0;
        if (message.id > after_ &&
            (is(Operation::ReadLoginInfo) || is(Operation::ReadDevices) || is(Operation::ReportDevices) ||
             ((is(Operation::ReadData) || is(Operation::ReportData)) && dataLists_[message.name]++ < kListsRead / 4))) {
            noted.lists.push_back(message.id);
            if (noted.lists.size() > kListsRead) noted.lists.pop_front();
        }
        if (message.timing == Timing::None) return;
        if (lastReport_ != 0 && message.id != noted.login) {
            const qint64 quiet = message.at - lastReport_;
            if (quiet >= e_.longestQuietMs) std::tie(e_.longestQuietMs, e_.quietMessage) = std::pair(quiet, message.id);
        }
        if (lastReport_ != 0 && (message.id != noted.login || e_.logins.inARow > 1))
            e_.listenedMs += message.at - lastHeard_;
        if (const qint64 gap = message.at - lastHeard_; gap > 0 && gap <= kGapMs && lastHeard_ != 0)
            e_.watchedMs += gap;
        lastHeard_ = message.at;
        if (!is(Operation::ReportData)) return;
        lastReport_ = message.at;
        ++e_.dataReports;
    }

    void keep(const QString& name, RequestOutcome attempt) {
        std::deque<RequestOutcome>& attempts = noted.attempts[name];
        attempts.push_back(std::move(attempt));
        if (attempts.size() > kAttemptsKept) attempts.pop_front();
    }

    void fail(const Open& open, const Finding& why) {
        Exchanges& exchanges = e_.requests[open.name];
        ++exchanges.failed;
        if (!exchanges.problem) exchanges.problem = why;
        keep(open.name, {open.id, 0, why});
    }

    /// `request` is 0 where it was not seen.
    void succeed(const binterface::MessageSpec& spec, qint64 request, const MessageSummary& reply,
                 const Findings& findings) {
        if (spec.operation == Operation::ReadStatus) noted.statuses.push_back(reply);
        const auto found = std::ranges::find_if(findings, shortens);
        const auto shortBy = found == findings.end() ? std::nullopt : std::optional(*found);
        keep(spec.fullName(false), {request, reply.id, shortBy});
        if (request == 0) return;
        Exchanges& exchanges = e_.requests[spec.fullName(false)];
        ++exchanges.answered;
        exchanges.lastReply = reply.id;
        if (!exchanges.problem) exchanges.problem = shortBy;
    }

    /// Counts the request as failed if one of the findings spoils it, and says whether one does.
    bool weigh(Open& open, const Findings& findings) {
        const auto why = std::ranges::find_if(findings, spoils);
        if (why == findings.end()) return false;
        if (!std::exchange(open.failed, true)) open.probe ? void(probed_.emplace_back(open, *why)) : fail(open, *why);
        return true;
    }

    void ask(const MessageSummary& message, const binterface::MessageSpec& spec, const Findings& findings) {
        // Until a request has been answered, a status request may be a probe for the unit's dialect.
        Open& open = open_[message.id] = {
            message.id,      message.name, message.peer,
            message.dialect, message.at,   !settled_ && after_ == 0 && spec.operation == Operation::ReadStatus};
        weigh(open, findings);
        for (const Finding& finding : findings) {
            if (!open.probe && finding.id.topic() == Topic::Link) kinds_.add(finding);
        }
    }

    void answer(const MessageSummary& message, const binterface::MessageSpec* spec, const Findings& findings) {
        if (open_.contains(message.request)) {
            Open open = open_.take(message.request);
            const bool spoiled = weigh(open, findings) || open.failed;
            if (open.probe && (spoiled || message.dialect != e_.site.unit().dialect)) return;
            settled_ = settled_ || !spoiled;
            if (!spoiled && spec) succeed(*spec, open.id, message, findings);
            if (message.roundTripMs && (!e_.slowest || message.roundTripMs > e_.slowest->roundTripMs))
                e_.slowest = message;
        } else if (spec && !isFromUnit(spec->operation) && message.request == 0 &&
                   std::ranges::none_of(findings, spoils)) {
            succeed(*spec, 0, message, findings);
        }
        ++e_.messages;
        e_.understood += spec ? 1 : 0;
        e_.lastMessage = message.id;
        for (const Finding& finding : findings) kinds_.add(finding);
        if (!e_.largest || message.size > e_.largest->size) e_.largest = message;
        if (message.credentials == u"verified") {
            ++e_.verifiedTokens;
            e_.tokenMessage = message.id;
        }
    }

    /// Handing a unit back may restart it, so from then on our own polls say nothing of it.
    bool askedInHandBack(const MessageSummary& message, const Findings& findings) {
        constexpr qint64 kLastsMs = 60'000;
        if (const Finding* asked = findFinding(findings, finding::kRequestHandBack); asked && message.id > after_) {
            if (handBackUntil_ == 0) kinds_.add(*asked);
            handBackUntil_ = message.at + kLastsMs;
        }
        return message.at < handBackUntil_ && message.outgoing && message.request == 0 && !message.relayed;
    }

    Evidence& e_;
    Instant handBackUntil_ = 0;
    qint64 after_;
    ScConductCounter sc_;
    bool mayLogInAgain_ = false;
    QHash<qint64, Findings> findings_;
    QHash<qint64, Open> open_;
    QSet<qint64> trials_;  ///< Requests in a form that the unit turned out not to speak.
    std::vector<std::pair<Open, Finding>> probed_;
    bool settled_ = false;
    Instant lastReport_ = 0;
    Instant lastHeard_ = 0;
    Instant loginAt_ = 0;
    qint64 longestRetryMs_ = 0;
    FindingGroups kinds_;
    QHash<QString, size_t> dataLists_;
};

}  // namespace

Result<NotedMessages> countTraffic(SessionReader& session, Evidence& evidence) {
    TrafficCounter counter(evidence);
    const auto ids = session.unitMessageIds();
    if (!ids) return failure(ids.error());
    const auto read = session.forEachUnitFinding([&](Instant at, const Finding& finding) { counter.add(at, finding); });
    if (!read) return failure(read.error());
    for (auto from = ids->begin(); from != ids->end();) {
        const auto to = from + std::min<qsizetype>(kBatch, ids->end() - from);
        const auto summaries = session.summaries({from, to});
        if (!summaries) return failure(summaries.error());
        for (const MessageSummary& summary : *summaries) counter.add(summary);
        from = to;
    }
    counter.finish();
    return std::move(counter.noted);
}

}  // namespace fsuscope::commission
