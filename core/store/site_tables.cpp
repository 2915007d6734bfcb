#include "core/store/site_tables.h"

#include <algorithm>

#include "core/store/journal_tables.h"

namespace fsuscope::store {
namespace {

constexpr char kAllAlarms[] =
    "SELECT *, (SELECT kind FROM findings WHERE findings.message = alarms.message "
    "AND kind IN ('alarm.end-refused', 'alarm.end-unanswered')) FROM alarms ORDER BY id";

Alarm alarmFrom(const Query& row) {
    return {.serial = row.text(3),
            .key = {row.text(4), row.text(5), row.text(6)},
            .flag = static_cast<AlarmFlag>(row.integer(7)),
            .level = static_cast<int>(row.integer(8)),
            .text = row.text(9),
            .value = row.isNull(10) ? std::nullopt : std::optional(row.real(10)),
            .time = row.isNull(11) ? std::nullopt : std::optional(WallTime{row.integer(11)}),
            .code = row.text(12),
            .remark = row.text(13),
            .source = static_cast<AlarmSource>(row.integer(14)),
            .alreadyStanding = row.integer(15) != 0,
            .at = row.integer(1),
            .message = row.integer(2),
            .signalAsSent = row.text(16),
            .receipt = receiptOf(FindingId::named(row.text(17))),
            .settled = true};
}

/// A signal that has left its device takes its settings with it.
void dropRemovedSignals(Database& database, const Device& device) {
    Device was;
    if (Query row = database.query("SELECT json FROM devices WHERE id = ?", device.id); row.next())
        was = deviceFromJson(row.json(0).toObject());
    for (const Setting& point : was.points) {
        if (std::ranges::find(device.points, point.key, &Setting::key) != device.points.end()) continue;
        for (const std::string table : {"thresholds", "storage_rules"}) {
            database.run("DELETE FROM " + table + " WHERE device = ? AND signal = ? AND number = ?", device.id,
                         point.key.signal, point.key.number);
        }
    }
}

void writeSettings(Database& database, const std::string& table, const std::vector<Setting>& settings) {
    for (const Setting& s : settings) {
        database.run("INSERT OR REPLACE INTO " + table + " VALUES (?, ?, ?, ?)", s.key.device, s.key.signal,
                     s.key.number, toJson(s));
    }
}

std::vector<Setting> readSettings(Database& database, const std::string& table) {
    std::vector<Setting> settings;
    for (Query row = database.query("SELECT json FROM " + table + " ORDER BY rowid"); row.next();)
        settings.push_back(settingFromJson(row.json(0).toObject()));
    return settings;
}

}  // namespace

void writeSite(Database& database, const SiteUpdate& update) {
    if (update.unit) database.run("INSERT OR REPLACE INTO meta VALUES ('unit', ?)", update.unit->toJson());
    for (const Device& device : update.devices) {
        dropRemovedSignals(database, device);
        database.run("INSERT INTO devices VALUES (?1, ?2) ON CONFLICT (id) DO UPDATE SET json = ?2", device.id,
                     toJson(device));
    }
    writeSettings(database, "thresholds", update.thresholds);
    writeSettings(database, "storage_rules", update.storageRules);
    writeJournal(database, update);
    for (const Alarm& a : update.alarms) {
        database.run("INSERT INTO alarms VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", a.at,
                     a.message, a.serial, a.key.device, a.key.signal, a.key.number, a.flag, a.level, a.text, a.value,
                     a.time ? std::optional(a.time->seconds) : std::nullopt, a.code, a.remark, a.source,
                     a.alreadyStanding, a.signalAsSent);
    }
    for (const Span& span : update.coverage)
        database.run("INSERT OR REPLACE INTO coverage VALUES (?, ?)", span.from, span.to);
}

SiteUpdate readSite(Database& database) {
    SiteUpdate site;
    if (Query row = database.query("SELECT value FROM meta WHERE key = 'unit'"); row.next()) {
        site.unit = UnitInfo::fromJson(row.json(0).toObject());
    }
    for (Query row = database.query("SELECT json FROM devices ORDER BY rowid"); row.next();) {
        site.devices.push_back(deviceFromJson(row.json(0).toObject()));
    }
    site.thresholds = readSettings(database, "thresholds");
    site.storageRules = readSettings(database, "storage_rules");
    readJournal(database, site);
    for (Query row = database.query(kAllAlarms); row.next();) site.alarms.push_back(alarmFrom(row));
    for (Query row = database.query("SELECT first_at, last_at FROM coverage ORDER BY first_at"); row.next();) {
        site.coverage.push_back({row.integer(0), row.integer(1)});
    }
    return site;
}

void trimAlarms(Database& database, Span keep) {
    database.run("DELETE FROM alarms WHERE at > ?", keep.to);
    AlarmBook book;
    std::vector<std::pair<qint64, size_t>> episodeOfRow;
    for (Query row = database.query(kAllAlarms); row.next();) {
        if (const auto episode = book.add(alarmFrom(row))) episodeOfRow.emplace_back(row.integer(0), *episode);
    }
    for (const auto& [id, index] : episodeOfRow) {
        const Episode& episode = book.episodes()[index];
        if (episode.end && episode.end->at < keep.from) database.run("DELETE FROM alarms WHERE id = ?", id);
    }
}

void writeAttachments(Database& database, const std::vector<Attachment>& attachments) {
    for (const Attachment& attachment : attachments) {
        attachment.json.isEmpty()
            ? database.run("DELETE FROM papers WHERE kind = ? AND key = ?", attachment.kind, attachment.key)
            : database.run("INSERT OR REPLACE INTO papers VALUES (?, ?, ?, ?)", attachment.kind, attachment.key,
                           attachment.json, attachment.bytes);
    }
}

std::vector<Attachment> readAttachments(Database& database, const QString& kind) {
    std::vector<Attachment> attachments;
    for (Query row = database.query("SELECT key, json, bytes FROM papers WHERE kind = ? ORDER BY key", kind);
         row.next();)
        attachments.push_back({kind, row.text(0), row.json(1).toObject(), row.blob(2)});
    return attachments;
}

}  // namespace fsuscope::store
