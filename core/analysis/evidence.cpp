#include "core/analysis/evidence.h"

#include "core/analysis/bounds.h"
#include "core/analysis/bus/session_mapping.h"
#include "core/analysis/conventions.h"
#include "core/analysis/discharge/watch.h"
#include "core/analysis/present_site.h"
#include "core/analysis/read_coverage.h"
#include "core/base/text.h"
#include "core/store/session_export.h"

#include <algorithm>

namespace fsuscope::commission {
namespace {

using binterface::Operation;

constexpr qint64 kStuckMs = 300'000;
// Units are commonly set to wait up to this long before they raise an alarm.
constexpr qint64 kAlarmDelayMs = 60'000;

/// The site holds each device and point once, so only the messages show what came twice.
void readList(const binterface::Decoded& decoded, qint64 message, Evidence& e) {
    if (!decoded.spec) return;
    const binterface::Content& content = decoded.content;
    const bool lists =
        decoded.spec->operation == Operation::Login || decoded.spec->operation == Operation::ReadLoginInfo;
    if (lists && !content.roster.isEmpty())
        e.roster = e.run && !e.run->devices.isEmpty() ? e.run->devices : content.roster;
    QSet<PointKey> seen;
    const auto see = [&](const PointKey& key) {
        if (seen.contains(key) &&
            std::ranges::find(e.duplicates, key, &std::pair<PointKey, qint64>::first) == e.duplicates.end())
            e.duplicates.emplace_back(key, message);
        seen.insert(key);
    };
    for (const QString& device : lists ? content.roster : QStringList()) see({device});
    for (const Sample& sample : content.samples) see(sample.key);
    for (const Device& device : content.devices) {
        see({device.id});
        for (const Setting& point : device.points) see(point.key);
    }
}

Result<> readLists(SessionReader& session, const NotedMessages& noted, Evidence& e) {
    std::deque<qint64> lists = noted.lists;
    if (noted.login != 0) lists.insert(std::ranges::lower_bound(lists, noted.login), noted.login);
    for (const qint64 id : lists) {
        const auto decoded = decodeStored(session, id);
        if (!decoded) return failure(decoded.error());
        readList(*decoded, id, e);
    }
    return {};
}

Result<> findPeaks(SessionReader& session, const NotedMessages& noted, Evidence& e) {
    for (const MessageSummary& status : noted.statuses) {
        const auto decoded = decodeStored(session, status.id);
        if (!decoded) return failure(decoded.error());
        for (const Role role : {Role::Cpu, Role::Memory, Role::Disk}) {
            const auto percent = parseNumber(decoded->content.header.text(role).remove('%').trimmed());
            // A unit that runs uses some memory, so 0 stands for no reading.
            if (!percent || *percent < 0 || (*percent == 0 && role == Role::Memory)) continue;
            if (!e.loads.contains(role) || *percent > e.loads[role].percent) e.loads[role] = {*percent, status};
        }
    }
    return {};
}

/// A stored sample only says that it is in alarm. The level has to be read from its message.
void findAlarmLevels(SessionReader& session, Evidence& e) {
    std::map<qint64, std::vector<PointKey>> raised;
    for (const Point& point : e.site.points()) {
        if (isCurrent(point) && point.latest->quality == Quality::Alarm)
            raised[point.latest->message].push_back(point.key);
    }
    for (const auto& [message, keys] : raised) {
        // A copy of part of a session may have left the message behind.
        const auto decoded = decodeStored(session, message);
        for (const PointKey& key : keys)
            e.alarmLevels[alarmKey(key)] = decoded ? decoded->content.levels.value(key) : 0;
    }
}

Result<> readTraffic(SessionReader& session, Evidence& e) {
    return countTraffic(session, e).and_then([&](const NotedMessages& noted) {
        return readLists(session, noted, e)
            .and_then([&] { return findPeaks(session, noted, e); })
            .and_then([&] { return findCoverage(session, noted, e); })
            .map([&] { findAlarmLevels(session, e); });
    });
}

Result<> findJustCrossed(SessionReader& session, Evidence& e) {
    for (const Breach& breach : breachesOf(e.site)) {
        const auto series = session.series(breach.point->key);
        if (!series) return failure(series.error());
        const Instant since = breach.point->latest->at - kAlarmDelayMs;
        if (std::ranges::any_of(*series, [&](const Reading& r) {
                return r.at > since && r.value && !breach.bound.crossedBy(*r.value);
            }))
            e.justCrossed.insert(breach.point->key);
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

ReadCoverage Evidence::read(Operation operation) const {
    const auto found = reads.find(operation);
    return found == reads.end() ? ReadCoverage() : found->second;
}

namespace {

Result<Evidence> readEvidence(SessionReader& session, const Dictionary& names, const Paperwork& paperwork) {
    const ZoneScope scope(session.zone());
    Evidence e;
    return siteOf(session, names, Unread::Drop)
        .and_then([&](Site site) {
            e.site = std::move(site);
            e.dialect = binterface::findDialect(e.site.unit().dialect);
            e.design = paperwork.siteName.isEmpty()
                           ? paperwork.points
                           : paperwork.points.forSite(e.site.unit().id, paperwork.siteName, e.site.siteId());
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
        .and_then([&] { return findJustCrossed(session, e); })
        // The evidence's own site lacks the bus's devices, and what was read only before the last run.
        .and_then([&] { return loadSite(session); })
        .and_then([&](const Site& whole) { return discharge::surveySession(session, whole, paperwork.battery); })
        .map([&](discharge::Survey survey) { e.batteries = std::move(survey); })
        .and_then([&] { return mapping::compareSession(session, names); })
        .map([&](mapping::Comparison comparison) {
            e.mapping = std::move(comparison);
            return std::move(e);
        });
}

}  // namespace

Result<Evidence> gatherEvidence(SessionReader& session, const Dictionary& names, const Paperwork& paperwork) {
    // In one snapshot, or a poll that is saved meanwhile would seem to lack the values that were read before it.
    Result<Evidence> evidence;
    const Result<> read =
        session.withTables([&](store::Database&) { evidence = readEvidence(session, names, paperwork); });
    if (evidence && !read) return failure(read.error());
    return evidence;
}

}  // namespace fsuscope::commission
