#include "core/commission/evidence.h"

#include "core/commission/conventions.h"
#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/binterface/decoder.h"

#include "core/commission/present_site.h"
#include "core/store/b_messages.h"
#include "core/writes/table_layout.h"

#include <algorithm>
#include <deque>

namespace fsuscope::commission {
namespace {

using binterface::Operation;

constexpr size_t kBatch = 2000;
constexpr size_t kListsRead = 200;
constexpr qint64 kStuckMs = 300'000;

void count(Findings& kinds, const Finding& finding) {
    const auto known = std::ranges::find(kinds, finding.id, &Finding::id);
    known == kinds.end() ? kinds.push_back(finding) : void(known->count += finding.count);
}

/// Whether a request that has this finding, or whose reply has, got no usable answer.
bool spoils(const Finding& finding) {
    if (finding.id.startsWith("token.") || finding.id == u"item.no-id") return false;
    return finding.severity() == Severity::Error || finding.id == u"result.refused" ||
           finding.id == u"message.not-supported";
}

/// Goes through a session's B-interface messages in order.
class TrafficTally {
public:
    explicit TrafficTally(Evidence& evidence) : e_(evidence), after_(e_.run ? e_.run->afterMessage : 0) {}

    void add(Instant at, const Finding& finding) {
        if (finding.message != 0) return findings_[finding.message].push_back(finding);
        if (!e_.run || at >= e_.run->at) count(e_.findings, finding);
    }

    void add(const MessageSummary& message) {
        if (message.isFrame()) return;
        const Findings findings = findings_.take(message.id);
        const binterface::MessageSpec* spec = specOf(message);
        const bool ours = !message.unregistered || message.device == e_.site.unit().id || e_.site.unit().id.isEmpty();
        if (spec && spec->operation == Operation::Login && message.name == spec->fullName(false) && ours)
            addLogin(message, findings);
        if (message.unregistered && !(ours && !message.device.isEmpty()) && !open_.contains(message.request)) return;
        const bool isRequest = spec && message.name == spec->fullName(false) && message.request == 0;
        const bool fromUnit = spec ? isFromUnit(spec->operation) == isRequest : !message.outgoing;
        if (fromUnit && !message.unregistered) hear(message, spec);
        if (message.id <= after_) return;
        if (isRequest && !fromUnit) return ask(message, *spec, findings);
        if (fromUnit) answer(message, findings);
    }

    void finish() {
        // The tries count where no request for the status was answered after them.
        for (const auto& [open, finding] : probed_) {
            if ((settled_ && open.dialect != e_.site.unit().dialect) || e_.requests.value(open.name).answered > 0)
                continue;
            fail(open.name, finding);
            if (finding.id.startsWith("link.")) count(e_.findings, finding);
        }
        for (const Open& open : std::as_const(open_)) {
            if (open.failed || open.probe || open.at + binterface::Dialect::kAnswerMs >= e_.span.to) continue;
            Finding lost =
                makeFinding("link.timeout", {open.peer, QString::number(binterface::Dialect::kAnswerMs / 1000)});
            lost.message = open.id;
            fail(open.name, lost);
            count(e_.findings, lost);
        }
    }

    /// The newest of the messages that list devices and points.
    std::deque<qint64> lists{};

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

    void addLogin(const MessageSummary& message, const Findings& findings) {
        e_.login = message;
        e_.loginFindings = findings;
        if (message.unregistered) return;
        e_.logins += message.id > after_ ? 1 : 0;
        lastReport_ = message.at;
        loginId_ = message.id;
    }

    void hear(const MessageSummary& message, const binterface::MessageSpec* spec) {
        e_.timed = e_.timed || message.timing == Timing::Exact;
        const auto is = [&](Operation operation) { return spec && spec->operation == operation; };
        if (is(Operation::Login) || is(Operation::ReadLoginInfo) || is(Operation::ReadDevices) ||
            (is(Operation::ReadData) && dataLists_++ < kListsRead / 4)) {
            lists.push_back(message.id);
            if (lists.size() > kListsRead) lists.pop_front();
        }
        if (message.timing == Timing::None) return;
        if (lastReport_ != 0 && message.id != loginId_) {
            const qint64 quiet = message.at - lastReport_;
            if (quiet >= e_.longestQuietMs) std::tie(e_.longestQuietMs, e_.quietMessage) = std::pair(quiet, message.id);
            e_.listenedMs += message.at - lastHeard_;
        }
        lastHeard_ = message.at;
        if (is(Operation::ReportData)) lastReport_ = message.at;
    }

    void fail(const QString& name, const Finding& why) {
        Exchanges& exchanges = e_.requests[name];
        ++exchanges.failed;
        if (!exchanges.problem) exchanges.problem = why;
    }

    /// Gives whether they spoil the request.
    bool weigh(Open& open, const Findings& findings) {
        const auto why = std::ranges::find_if(findings, spoils);
        if (why == findings.end()) return false;
        if (!std::exchange(open.failed, true))
            open.probe ? void(probed_.emplace_back(open, *why)) : fail(open.name, *why);
        return true;
    }

    void ask(const MessageSummary& message, const binterface::MessageSpec& spec, const Findings& findings) {
        // Until a request has been answered, those for the unit's status may be tries at its dialect.
        Open& open = open_[message.id] = {
            message.id,      message.name, message.peer,
            message.dialect, message.at,   !settled_ && after_ == 0 && spec.operation == Operation::ReadStatus};
        weigh(open, findings);
        for (const Finding& finding : findings) {
            if (!open.probe && finding.id.startsWith("link.")) count(e_.findings, finding);
        }
    }

    void answer(const MessageSummary& message, const Findings& findings) {
        if (open_.contains(message.request)) {
            Open open = open_.take(message.request);
            const bool spoiled = weigh(open, findings) || open.failed;
            if (open.probe && (spoiled || message.dialect != e_.site.unit().dialect)) return;
            settled_ = settled_ || !spoiled;
            if (!spoiled) {
                ++e_.requests[open.name].answered;
                e_.requests[open.name].lastReply = message.id;
            }
            if (message.roundTripMs && (!e_.slowest || message.roundTripMs > e_.slowest->roundTripMs))
                e_.slowest = message;
        }
        ++e_.messages;
        e_.lastMessage = message.id;
        for (const Finding& finding : findings) count(e_.findings, finding);
        if (!e_.largest || message.size > e_.largest->size) e_.largest = message;
        if (message.credentials == u"verified") {
            ++e_.verifiedTokens;
            e_.tokenMessage = message.id;
        }
    }

    Evidence& e_;
    qint64 after_;
    QHash<qint64, Findings> findings_;
    QHash<qint64, Open> open_;
    std::vector<std::pair<Open, Finding>> probed_;
    bool settled_ = false;
    Instant lastReport_ = 0;
    Instant lastHeard_ = 0;
    qint64 loginId_ = 0;
    size_t dataLists_ = 0;
};

/// The site holds each device and point once, so only the messages show what came twice.
void readList(const StoredMessage& stored, Evidence& e) {
    const binterface::Decoded decoded = binterface::decode(binterface::messageOf(stored.wire), {e.dialect});
    if (!decoded.spec) return;
    const binterface::Content& content = decoded.content;
    const bool lists =
        decoded.spec->operation == Operation::Login || decoded.spec->operation == Operation::ReadLoginInfo;
    if (e.run && stored.summary.id <= e.run->afterMessage) return;
    if (lists && !content.roster.isEmpty())
        e.roster = e.run && !e.run->devices.isEmpty() ? e.run->devices : content.roster;
    QSet<PointKey> seen;
    const auto see = [&](const PointKey& key) {
        if (seen.contains(key) &&
            std::ranges::find(e.duplicates, key, &std::pair<PointKey, qint64>::first) == e.duplicates.end())
            e.duplicates.emplace_back(key, stored.summary.id);
        seen.insert(key);
    };
    for (const QString& device : lists ? content.roster : QStringList()) see({device});
    for (const Sample& sample : content.samples) see(sample.key);
    for (const Device& device : content.devices) {
        see({device.id});
        for (const Setting& point : device.points) see(point.key);
    }
}

Result<> readTraffic(SessionReader& session, Evidence& e) {
    TrafficTally tally(e);
    const auto ids = session.messageIds();
    if (!ids) return failure(ids.error());
    if (auto read = session.forEachFinding([&](Instant at, const Finding& finding) { tally.add(at, finding); }); !read)
        return read;
    for (auto from = ids->begin(); from != ids->end();) {
        const auto to = from + std::min<qsizetype>(kBatch, ids->end() - from);
        const auto summaries = session.summaries({from, to});
        if (!summaries) return failure(summaries.error());
        for (const MessageSummary& summary : *summaries) tally.add(summary);
        from = to;
    }
    tally.finish();
    for (const qint64 id : tally.lists) {
        const auto stored = session.message(id);
        if (!stored) return failure(stored.error());
        readList(*stored, e);
    }
    return {};
}

Result<> findStuck(SessionReader& session, Evidence& e) {
    const CodePattern meters(e.site, "meters");
    for (const Point& point : e.site.points()) {
        if (!meters.fits(point.key.signal) || validValue(point).value_or(0) == 0) continue;
        auto series = session.series(point.key);
        if (!series) return failure(series.error());
        std::erase_if(*series, std::mem_fn(&Reading::historic));
        if (series->empty()) continue;
        const Instant until =
            e.site.unit().changesOnly && !e.site.coverage().empty() ? e.site.coverage().back().to : series->back().at;
        if (until - series->front().at < kStuckMs) continue;
        ++e.watchedMeters;
        const auto moved = std::ranges::find_if(series->rbegin(), series->rend(),
                                                [&](const Reading& r) { return r.value != series->back().value; });
        if (until - moved.base()->at >= kStuckMs) e.stuck.push_back(point.key);
    }
    return {};
}

}  // namespace

Result<Evidence> gatherEvidence(SessionReader& session, const Dictionary& names, const QString& templateFile) {
    Paperwork paperwork;
    return paperwork.useTemplate(templateFile).and_then([&] { return gatherEvidence(session, names, paperwork); });
}

Result<Evidence> gatherEvidence(SessionReader& session, const Dictionary& names, const Paperwork& paperwork) {
    Evidence e;
    return siteOf(session, names, Unread::Drop)
        .and_then([&](Site site) {
            e.site = std::move(site);
            e.dialect = binterface::findDialect(e.site.unit().dialect);
            return session.span();
        })
        .and_then([&](Span span) {
            e.span = span;
            return lastRun(session);
        })
        .and_then([&](const std::optional<RunRecord>& run) {
            e.run = run;
            return paperwork.thresholds().map(
                [&](std::optional<sheet::Tables> tables) { e.thresholdTemplate = std::move(tables); });
        })
        .and_then([&] { return readTraffic(session, e); })
        .and_then([&] { return findStuck(session, e); })
        .map([&] { return std::move(e); });
}

}  // namespace fsuscope::commission
