#include "core/store/site_tables.h"

#include <algorithm>

#include "core/store/journal_tables.h"

namespace fsuscope::store {
namespace {

constexpr char kAllAlarms[] =
    "SELECT id, at, message, serial, device, signal, number, flag, level, text, value, time, code, remark, source, "
    "already_standing, signal_as_sent, (SELECT kind FROM findings WHERE findings.message = alarms.message "
    "AND kind IN ('alarm.end-refused', 'alarm.end-unanswered')), receipt, delay_ms, answer, retried, delivered "
    "FROM alarms LEFT JOIN receipts USING (site, message, serial, device, signal, number, flag, text) "
    "WHERE site = ? ORDER BY id";
constexpr QStringView kEverySite = u"*";

ScAnswer answerFrom(const Query& row) {
    // Earlier releases kept only a finding, on a captured END that the SC did not accept.
    if (row.isNull(18) && row.isNull(17)) return {};
    if (row.isNull(18)) return {row.text(17) == u"alarm.end-refused" ? Receipt::Refused : Receipt::Unanswered};
    return {static_cast<Receipt>(std::clamp<qint64>(row.integer(18), 0, static_cast<int>(Receipt::Unanswered))),
            row.isNull(19) ? std::nullopt : std::optional(row.integer(19)), row.integer(20), row.integer(21) != 0,
            row.integer(22) != 0};
}

void writeAnswer(Database& database, const QString& site, const Alarm& a) {
    if (a.sc.receipt == Receipt::None) return;
    database.run("INSERT OR REPLACE INTO receipts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", site, a.message,
                 a.serial, a.key.device, a.key.signal, a.key.number, a.flag, a.text,
                 a.sc.awaited() ? Receipt::Unanswered : a.sc.receipt, a.sc.delayMs, a.sc.message, a.sc.retried,
                 a.sc.delivered);
}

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
            .sc = answerFrom(row),
            .settled = true};
}

/// A signal that has left its device takes its settings with it.
void dropRemovedSignals(Database& database, const QString& site, const Device& device) {
    Device was;
    if (Query row = database.query("SELECT json FROM devices WHERE site = ? AND id = ?", site, device.id); row.next())
        was = deviceFromJson(row.json(0).toObject());
    for (const Setting& point : was.points) {
        if (std::ranges::find(device.points, point.key, &Setting::key) != device.points.end()) continue;
        for (const std::string table : {"thresholds", "storage_rules"}) {
            database.run("DELETE FROM " + table + " WHERE site = ? AND device = ? AND signal = ? AND number = ?", site,
                         device.id, point.key.signal, point.key.number);
        }
    }
}

void writeSettings(Database& database, const QString& site, const std::string& table,
                   const std::vector<Setting>& settings) {
    for (const Setting& s : settings) {
        database.run("INSERT OR REPLACE INTO " + table + " VALUES (?, ?, ?, ?, ?)", s.key.device, s.key.signal,
                     s.key.number, toJson(s), site);
    }
}

std::vector<Setting> readSettings(Database& database, const QString& site, const std::string& table) {
    std::vector<Setting> settings;
    for (Query row = database.query("SELECT json FROM " + table + " WHERE site = ? ORDER BY rowid", site); row.next();)
        settings.push_back(settingFromJson(row.json(0).toObject()));
    return settings;
}

void writeUnit(Database& database, const QString& site, const UnitInfo& unit) {
    site.isEmpty() ? database.run("INSERT OR REPLACE INTO meta VALUES ('unit', ?)", unit.toJson())
                   : database.run("INSERT INTO units VALUES (?1, ?2) ON CONFLICT (unit) DO UPDATE SET json = ?2", site,
                                  unit.toJson());
}

}  // namespace

void writeSite(Database& database, const QString& site, const SiteUpdate& update) {
    if (update.unit) writeUnit(database, site, *update.unit);
    for (const Device& device : update.devices) {
        dropRemovedSignals(database, site, device);
        database.run("INSERT INTO devices VALUES (?1, ?2, ?3) ON CONFLICT (site, id) DO UPDATE SET json = ?2",
                     device.id, toJson(device), site);
    }
    writeSettings(database, site, "thresholds", update.thresholds);
    writeSettings(database, site, "storage_rules", update.storageRules);
    writeJournal(database, update);
    for (const Alarm& a : update.alarms) {
        database.run("INSERT INTO alarms VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", a.at,
                     a.message, a.serial, a.key.device, a.key.signal, a.key.number, a.flag, a.level, a.text, a.value,
                     a.time ? std::optional(a.time->seconds) : std::nullopt, a.code, a.remark, a.source,
                     a.alreadyStanding, a.signalAsSent, site);
        writeAnswer(database, site, a);
    }
    for (const Alarm& alarm : update.answered) writeAnswer(database, site, alarm);
    for (const Span& span : update.coverage)
        database.run("INSERT OR REPLACE INTO coverage VALUES (?, ?, ?)", span.from, span.to, site);
}

std::optional<UnitInfo> readUnit(Database& database, const QString& site) {
    Query row = site.isEmpty() ? database.query("SELECT value FROM meta WHERE key = 'unit'")
                               : database.query("SELECT json FROM units WHERE unit = ?", site);
    return row.next() ? std::optional(UnitInfo::fromJson(row.json(0).toObject())) : std::nullopt;
}

std::vector<UnitInfo> readOtherUnits(Database& database) {
    std::vector<UnitInfo> units;
    for (Query row = database.query("SELECT json FROM units ORDER BY rowid"); row.next();)
        units.push_back(UnitInfo::fromJson(row.json(0).toObject()));
    return units;
}

std::vector<Device> readDevices(Database& database, const QString& site) {
    std::vector<Device> devices;
    for (Query row = database.query("SELECT json FROM devices WHERE site = ? ORDER BY rowid", site); row.next();)
        devices.push_back(deviceFromJson(row.json(0).toObject()));
    return devices;
}

SiteUpdate readSite(Database& database, const QString& site) {
    SiteUpdate stored{.unit = readUnit(database, site), .devices = readDevices(database, site)};
    stored.thresholds = readSettings(database, site, "thresholds");
    stored.storageRules = readSettings(database, site, "storage_rules");
    if (site.isEmpty()) readJournal(database, stored);  // No other unit is ever written to.
    for (Query row = database.query(kAllAlarms, site); row.next();) stored.alarms.push_back(alarmFrom(row));
    for (Query row = database.query("SELECT first_at, last_at FROM coverage WHERE site = ? ORDER BY first_at", site);
         row.next();) {
        stored.coverage.push_back({row.integer(0), row.integer(1)});
    }
    return stored;
}

void trimAlarms(Database& database, const QString& site, Span keep) {
    database.run("DELETE FROM alarms WHERE site = ? AND at > ?", site, keep.to);
    AlarmBook book;
    std::vector<std::pair<qint64, size_t>> episodeOfRow;
    for (Query row = database.query(kAllAlarms, site); row.next();) {
        if (const auto episode = book.add(alarmFrom(row))) episodeOfRow.emplace_back(row.integer(0), *episode);
    }
    for (const auto& [id, index] : episodeOfRow) {
        const Episode& episode = book.episodes()[index];
        if (episode.end && episode.end->at < keep.from) database.run("DELETE FROM alarms WHERE id = ?", id);
    }
}

void writeAttachments(Database& database, const QString& site, const std::vector<Attachment>& attachments) {
    for (const Attachment& attachment : attachments) {
        const QString whose = attachment.shared ? kEverySite.toString() : site;
        attachment.json.isEmpty()
            ? database.run("DELETE FROM papers WHERE site = ? AND kind = ? AND key = ?", whose, attachment.kind,
                           attachment.key)
            : database.run("INSERT OR REPLACE INTO papers VALUES (?, ?, ?, ?, ?)", attachment.kind, attachment.key,
                           attachment.json, attachment.bytes, whose);
    }
}

std::vector<Attachment> readAttachments(Database& database, const QString& site, const QString& kind) {
    std::vector<Attachment> attachments;
    for (Query row =
             database.query("SELECT key, json, bytes, site FROM papers WHERE site IN (?, ?) AND kind = ? ORDER BY key",
                            site, kEverySite.toString(), kind);
         row.next();)
        attachments.push_back({kind, row.text(0), row.json(1).toObject(), row.blob(2), row.text(3) == kEverySite});
    return attachments;
}

}  // namespace fsuscope::store
