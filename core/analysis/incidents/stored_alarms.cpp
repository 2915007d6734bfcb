#include "core/analysis/incidents/alarm_trail.h"
#include "core/analysis/incidents/history_builder.h"
#include "core/store/exchange_tables.h"
#include "core/store/session_reader.h"

namespace fsuscope::incidents {
namespace {

/// An answer to a login shows that the recording holds the SC's side too.
QStringList namesOfReports() {
    using binterface::Operation;
    QStringList names;
    for (const binterface::Dialect* dialect : binterface::allDialects()) {
        for (const Operation each : {Operation::ReportAlarms, Operation::ReportPastAlarms, Operation::Login}) {
            if (const binterface::MessageSpec* spec = dialect->spec(each))
                names << QString::fromLatin1(spec->name.data(), std::ssize(spec->name));
        }
    }
    return names;
}

/// Shows the trail the unit's reports and their answers, and gives the calls that failed.
std::vector<Failure> followReports(store::Database& tables, const QString& unit, Instant until, AlarmTrail& trail) {
    const frames::Options unused;
    HistoryBuilder calls;
    for (const qint64 id : store::readExchangeIds(tables, namesOfReports(), unit)) {
        const MessageSummary summary = store::readSummary(tables, id).value();
        Observation message(
            summary, [&] { return store::readMessage(tables, id).value(); }, unused);
        calls.add(message);
        trail.see(message);
        for (const FindingId& kind : store::readFindingIds(tables, id))
            calls.add(summary.at, {.id = kind, .message = id});
    }
    calls.cover(until);
    std::vector<Failure> failures;
    for (const auto& [id, history] : calls.finish().units)
        failures.insert(failures.end(), history.failures.begin(), history.failures.end());
    return failures;
}

Result<> followPoints(SessionReader& session, const std::vector<Sample>& points, AlarmTrail& trail) {
    for (Sample sample : points) {
        if (!trail.watches(sample)) continue;
        const auto series = session.series(sample.key);
        if (!series) return failure(series.error());
        for (const Reading& reading : *series) {
            sample.reading = reading;
            trail.see(sample);
        }
    }
    return {};
}

}  // namespace

Result<std::vector<AlarmLife>> readAlarmLives(SessionReader& session) {
    const auto site = session.site();
    if (!site) return failure(site.error());
    if (site->alarms.empty()) return std::vector<AlarmLife>();
    const auto span = session.trafficSpan();
    if (!span) return failure(span.error());
    AlarmBook book;
    for (const Alarm& alarm : site->alarms) book.add(alarm);
    AlarmTrail trail;
    std::vector<Failure> failures;
    const QString unit = site->unit ? site->unit->id : QString();
    return session.withTables([&](store::Database& tables) { failures = followReports(tables, unit, span->to, trail); })
        .and_then([&] { return followPoints(session, site->samples, trail); })
        .map([&] { return trail.lives(book, failures); });
}

}  // namespace fsuscope::incidents
