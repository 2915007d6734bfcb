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

QStringList headersOf(SessionPart part) {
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

Result<> forEachRow(SessionReader& session, SessionPart part, const Visit& visit) {
    const ZoneScope scope(session.zone());
    if (part == SessionPart::Messages)
        return session.messageIds().and_then(
            [&](const std::vector<qint64>& ids) { return forEachMessageRow(session, ids, visit); });
    if (part == SessionPart::Findings) {
        bool wanted = true;
        return session.forEachFinding(
            [&](Instant at, const Finding& f) { wanted = wanted && visit(rows::ofFinding(at, f)); });
    }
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

Result<> exportTable(SessionReader& session, SessionPart part, const QString& file, const OutputGuard& guard,
                     const std::function<bool(qint64)>& goOn) {
    return saveRows(file, headersOf(part), guard, goOn,
                    [&](const Visit& visit) { return forEachRow(session, part, visit); });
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
