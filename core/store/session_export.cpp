#include "core/store/session_export.h"

#include <algorithm>

#include "core/protocol/dictionaries.h"
#include "core/site/dictionary_import.h"
#include "core/store/table_rows.h"

namespace fsuscope {
namespace {

using Visit = std::function<bool(const sheet::Row&)>;

Result<> saveRows(const QString& file, const QStringList& headers, const OutputGuard& guard,
                  const std::function<bool(qint64)>& goOn, const std::function<Result<>(const Visit&)>& forEach) {
    const auto writer = sheet::createWriter(file, headers, guard);
    if (!writer) return failure(writer.error());
    qint64 done = 0;
    bool wanted = true;
    return forEach([&](const sheet::Row& row) {
               (*writer)->add(row);
               return wanted = !goOn || goOn(++done);
           })
        .and_then([&] { return wanted ? (*writer)->finish() : Result<>(); });
}

Result<> forEachSiteRow(SessionReader& session, SessionPart part, const Visit& visit) {
    return loadSite(session).and_then([&](const Site& site) -> Result<> {
        if (part == SessionPart::Samples)
            return session.forEachSample([&](const Sample& s) { return visit(rows::ofSample(site, s)); });
        if (part == SessionPart::Changes) {
            std::ignore = std::ranges::all_of(
                site.journal(), [&](const Change& change) { return visit(rows::ofChange(site, change)); });
        } else {
            std::ignore = std::ranges::all_of(alarmEvents(site),
                                              [&](const Alarm& alarm) { return visit(rows::ofAlarm(site, alarm)); });
        }
        return {};
    });
}

}  // namespace

QString importedDictionaryFile(const QString& dataFolder) {
    return dataFolder + "/dictionary.json";
}

Result<Site> loadSite(SessionReader& session) {
    const auto kept = namesOf(session);
    if (!kept) return failure(kept.error());
    Dictionary names = importedNames();
    names.overlay(*kept);
    return session.site().map([&](const SiteUpdate& stored) {
        Site site;
        site.apply(stored);
        site.setImported(names);
        useBuiltInNames(site);
        return site;
    });
}

std::vector<Alarm> alarmEvents(const Site& site) {
    std::vector<Alarm> events;
    for (const Episode& episode : site.episodes()) {
        if (episode.begin) events.push_back(*episode.begin);
        if (episode.end) events.push_back(*episode.end);
    }
    std::ranges::stable_sort(events, {}, &Alarm::message);
    return events;
}

Result<> forEachUnit(SessionReader& session, WhichUnits which, const std::function<Result<>()>& visit) {
    const auto units = which == WhichUnits::All ? session.units() : std::vector<UnitInfo>();
    if (!units) return failure(units.error());
    if (units->empty()) return visit();
    for (const UnitInfo& unit : *units) {
        if (Result<> visited = session.chooseUnit(unit.id).and_then(visit); !visited) return visited;
    }
    return {};
}

Result<> forEachChosenFinding(SessionReader& session, const std::function<void(Instant, const Finding&)>& visit) {
    return session.chosenUnit().isEmpty() ? session.forEachFinding(visit) : session.forEachUnitFinding(visit);
}

QStringList headersOf(SessionPart part, WhichUnits which) {
    if (which == WhichUnits::All) return headersOf(part) << "FSUID";
    switch (part) {
        case SessionPart::Messages: return rows::messageHeaders();
        case SessionPart::Samples: return rows::sampleHeaders();
        case SessionPart::Alarms: return rows::alarmHeaders();
        case SessionPart::Changes: return rows::changeHeaders();
        case SessionPart::Findings: break;
    }
    return rows::findingHeaders();
}

Result<> forEachMessageRow(SessionReader& session, const std::vector<qint64>& ids, const Visit& visit) {
    const ZoneScope scope(session.zone());
    for (const qint64 id : ids) {
        const auto stored = session.message(id);
        if (!stored) return failure(stored.error());
        if (!visit(rows::ofMessage(listMessage(*stored, session.frameOptions())))) break;
    }
    return {};
}

Result<> forEachRow(SessionReader& session, SessionPart part, const Visit& visit, WhichUnits which) {
    const ZoneScope scope(session.zone());
    if (part == SessionPart::Messages)
        return session.messageIds().and_then(
            [&](const std::vector<qint64>& ids) { return forEachMessageRow(session, ids, visit); });
    if (part == SessionPart::Findings) {
        bool more = true;
        return forEachChosenFinding(
            session, [&](Instant at, const Finding& f) { more = more && visit(rows::ofFinding(at, f)); });
    }
    bool wanted = true;
    return forEachUnit(session, which, [&] {
        const Visit withUnit = [&](sheet::Row row) {
            row.emplace_back(session.chosenUnit());
            return wanted = visit(row);
        };
        return wanted ? forEachSiteRow(session, part, which == WhichUnits::All ? withUnit : visit) : Result<>();
    });
}

Result<> exportTable(SessionReader& session, SessionPart part, const QString& file, const OutputGuard& guard,
                     const std::function<bool(qint64)>& goOn, WhichUnits which) {
    return saveRows(file, headersOf(part, which), guard, goOn,
                    [&](const Visit& visit) { return forEachRow(session, part, visit, which); });
}

Result<> exportMessages(SessionReader& session, const std::vector<qint64>& ids, const QString& file,
                        const OutputGuard& guard, const std::function<bool(qint64)>& goOn) {
    return saveRows(file, rows::messageHeaders(), guard, goOn,
                    [&](const Visit& visit) { return forEachMessageRow(session, ids, visit); });
}

Dictionary importedNames(const QString& dataFolder) {
    return loadImportedDictionary(importedDictionaryFile(dataFolder)).value_or(Dictionary());
}

QJsonObject namesToKeep(const QString& dataFolder) {
    return readImportedDictionary(importedDictionaryFile(dataFolder)).value_or(QJsonObject());
}

Result<Dictionary> namesOf(SessionReader& session, const QString& dataFolder) {
    return session.names().map([&](const std::optional<QJsonObject>& kept) {
        return kept ? dictionaryFromJson(*kept) : importedNames(dataFolder);
    });
}

}  // namespace fsuscope
