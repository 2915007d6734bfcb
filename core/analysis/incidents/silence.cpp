#include "core/analysis/incidents/silence.h"

#include "core/analysis/incidents/signs.h"
#include "core/protocol/binterface/dialect.h"

namespace fsuscope::incidents {
namespace {

constexpr qint64 kShortestOutageMs = 5000;
constexpr qint64 kMinuteMs = 60'000;
constexpr qint64 kOfflineMs = 6 * kMinuteMs;  // After which an SC calls a unit offline.
constexpr size_t kFewestReports = 6;
constexpr size_t kFewestPolls = 4;

/// How long the unit may go without a report of its own, if it sends them regularly.
std::optional<qint64> reportLimitOf(const History& unit) {
    std::vector<qint64> gaps;
    for (size_t i = 1; i < unit.reports.size(); ++i) {
        // One round of reports may be several messages.
        if (const qint64 gap = unit.reports[i] - unit.reports[i - 1]; gap > 2000) gaps.push_back(gap);
    }
    if (gaps.size() < kFewestReports) return std::nullopt;
    std::ranges::sort(gaps);
    const qint64 longish = gaps[(gaps.size() - 1) * 9 / 10];
    if (longish <= 2 * gaps[gaps.size() / 10]) return 3 * longish;
    const binterface::Dialect* dialect = binterface::findDialect(unit.dialect);
    const qint64 keepAliveMs = dialect ? dialect->traits().keepAliveSeconds * qint64{1000} : 0;
    return keepAliveMs > 0 ? std::optional(3 * std::max(longish, keepAliveMs)) : std::nullopt;
}

/// One missed heartbeat is not an outage, however many requests it was.
bool failedLongEnough(const Silence& silence) {
    const auto& failures = silence.failures;
    const qint64 lasted = silence.span.to - silence.span.from;
    const qint64 usual = silence.unit->usualGapMs;
    const auto polls = std::ranges::count(failures, false, &Failure::byUnit);
    if (polls >= 3 && failures.back().at - failures.front().at >= kOfflineMs) return true;
    // A report that is tried again and again is not yet a lost link.
    if (polls == 0 && lasted < kOfflineMs) return false;
    // Our own session may have been closed and opened again after the last call.
    if (silence.unit->live && failures.back().at - failures.front().at < kShortestOutageMs / 2) return false;
    const bool atOnce = failures.back().at - failures.front().at < usual / 2;
    return lasted > (atOnce ? 5 * usual / 2 : 3 * usual / 2) &&
           lasted >= (failures.size() >= 3 ? kShortestOutageMs : kMinuteMs);
}

std::optional<Silence> judged(Silence silence, Span gap, std::optional<qint64> reportLimit) {
    const History& unit = *silence.unit;
    silence.failures = during(unit.failures, gap);
    silence.span = {silence.failures.empty() ? gap.from : silence.failures.front().at, gap.to};
    const qint64 length = gap.to - gap.from;
    const bool failed = !silence.failures.empty() && failedLongEnough(silence);
    const bool hasRhythm = reportLimit || unit.polls.size() >= kFewestPolls;
    const bool unusual =
        silence.before && hasRhythm && !unit.live && length > std::max(3 * unit.usualGapMs, 2 * kMinuteMs);
    if (!failed && !unusual) return std::nullopt;
    if (!failed) {
        silence.failures = {};
        silence.span = gap;
        if (!during(unit.logouts, {gap.from - kMinuteMs, gap.from}).empty()) return std::nullopt;
    }
    const auto logins = during(unit.logins, {gap.to, gap.to + kComebackMs});
    if (silence.after && !logins.empty()) silence.login = &logins.front();
    silence.reportsStopped =
        reportLimit && length > *reportLimit && !during(unit.reports, {gap.from - *reportLimit / 2, gap.from}).empty();
    return silence;
}

/// Silences of about one length, back to back, are a slower heartbeat.
void dropSlowerRhythm(std::vector<Silence>& silences) {
    std::vector<bool> regular(silences.size());
    for (size_t i = 1; i < silences.size(); ++i) {
        const Span one = silences[i - 1].span;
        const Span next = silences[i].span;
        const auto [shorter, longer] = std::minmax({one.to - one.from, next.to - next.from});
        if (next.from - one.to < kMinuteMs && longer < 2 * shorter) regular[i - 1] = regular[i] = true;
    }
    for (size_t i = 0; i < silences.size(); ++i) {
        if (regular[i] && !silences[i].showsOutage()) silences[i].unit = nullptr;
    }
    std::erase_if(silences, [](const Silence& silence) { return !silence.unit; });
}

/// The stretches in which no unit at all was in contact.
std::vector<Span> lullsOf(const Recording& recording) {
    std::vector<Instant> times{recording.span.from, recording.span.to};
    for (const auto& [id, unit] : recording.units) {
        if (unit.framed) continue;
        for (const Mark& contact : unit.contacts) times.push_back(contact.at);
    }
    std::ranges::sort(times);
    std::vector<Span> lulls;
    for (size_t i = 1; i < times.size(); ++i) {
        if (times[i] - times[i - 1] >= kMinuteMs / 2) lulls.push_back({times[i - 1], times[i]});
    }
    return lulls;
}

/// Whether it began and ended with the lull, as nearly as the unit's rhythm can show.
bool goesWith(const Silence& silence, Span lull) {
    const qint64 slack = 2 * silence.unit->usualGapMs + kMinuteMs / 2;
    const Instant from = silence.before ? silence.before->at : std::min(lull.from, silence.span.from);
    // A unit may wait some minutes before it tries to log in again.
    return from <= lull.from && from >= lull.from - slack && silence.span.to >= lull.to &&
           silence.span.to <= lull.to + slack + 2 * kComebackMs;
}

/// The units that were due to be heard in it.
size_t unitsDueIn(Span lull, const Recording& recording) {
    return static_cast<size_t>(std::ranges::count_if(recording.units, [&](const auto& each) {
        const History& unit = each.second;
        const std::optional<Mark> last = contactBefore(unit, lull.from + 1);
        return !unit.framed && last && lull.from - last->at < 3 * unit.usualGapMs &&
               lull.to - lull.from > unit.usualGapMs;
    }));
}

}  // namespace

std::vector<Silence> silencesOf(const History& unit, Span recording) {
    std::vector<Silence> silences;
    const std::optional<qint64> reportLimit = reportLimitOf(unit);
    for (size_t next = 0; next <= unit.contacts.size(); ++next) {
        Silence silence{&unit};
        if (next > 0) silence.before = unit.contacts[next - 1];
        if (next < unit.contacts.size()) silence.after = unit.contacts[next];
        const Span gap{silence.before ? silence.before->at : recording.from,
                       silence.after ? silence.after->at : recording.to};
        if (gap.to - gap.from < kShortestOutageMs) continue;
        if (const auto found = judged(silence, gap, reportLimit)) silences.push_back(*found);
    }
    dropSlowerRhythm(silences);
    return silences;
}

std::vector<SharedSilence> takeShared(std::vector<Silence>& silences, const Recording& recording) {
    const std::vector<Span> lulls = lullsOf(recording);
    std::map<size_t, std::vector<size_t>> byLull;
    for (size_t i = 0; i < silences.size(); ++i) {
        const Silence& silence = silences[i];
        const Instant from = silence.before ? silence.before->at : recording.span.from;
        const auto first = std::ranges::lower_bound(lulls, from, {}, &Span::from);
        const auto last = std::ranges::upper_bound(first, lulls.end(), silence.span.to, {}, &Span::to);
        const auto longest = std::ranges::max_element(first, last, {}, [](Span lull) { return lull.to - lull.from; });
        // Two units that fail while a third keeps its rhythm have not fallen silent with all the others.
        if (longest != last && !silence.unit->id.isEmpty() && goesWith(silence, *longest) &&
            longest->to - longest->from > silence.unit->usualGapMs)
            byLull[static_cast<size_t>(longest - lulls.begin())].push_back(i);
    }
    std::vector<SharedSilence> shared;
    for (const auto& [lull, members] : byLull) {
        if (members.size() < 2 || 2 * members.size() <= unitsDueIn(lulls[lull], recording)) continue;
        shared.push_back({lulls[lull]});
        for (const size_t i : members) shared.back().silences.push_back(std::exchange(silences[i], {}));
    }
    std::erase_if(silences, [](const Silence& silence) { return !silence.unit; });
    return shared;
}

}  // namespace fsuscope::incidents
