#include "core/store/schema.h"

#include <QFile>
#include <array>

#include "core/base/session_file.h"
#include "core/base/tr.h"

namespace fsuscope::store {
namespace {

// A column `unit` holds an FSUID. A column `site` is empty for the session's first unit, whose FSUID may be learnt
// late, and holds the FSUID for any other.
constexpr char kTables[] = R"(
CREATE TABLE IF NOT EXISTS meta (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS messages (
    id INTEGER PRIMARY KEY, at INTEGER NOT NULL, protocol TEXT, dialect TEXT, name TEXT, outgoing INTEGER, peer TEXT,
    request INTEGER, round_trip_ms INTEGER, result TEXT, credentials TEXT, unregistered INTEGER, size INTEGER,
    worst INTEGER, device TEXT, is_reply INTEGER, timing INTEGER, place INTEGER, assembly INTEGER, unit TEXT);
CREATE INDEX IF NOT EXISTS messages_by_time ON messages (at) WHERE timing < 2;
CREATE TABLE IF NOT EXISTS kinds (
    device TEXT, name TEXT, protocol TEXT, PRIMARY KEY (device, name, protocol)) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS assemblies (id INTEGER PRIMARY KEY, json TEXT, bytes BLOB);
CREATE TABLE IF NOT EXISTS wires (message INTEGER PRIMARY KEY, bytes BLOB, masked TEXT);
CREATE TABLE IF NOT EXISTS findings (
    id INTEGER PRIMARY KEY, at INTEGER NOT NULL, message INTEGER, kind TEXT, arguments TEXT, view INTEGER,
    start INTEGER, length INTEGER, count INTEGER, unit TEXT);
CREATE INDEX IF NOT EXISTS findings_by_message ON findings (message);
CREATE TABLE IF NOT EXISTS alarms (
    id INTEGER PRIMARY KEY, at INTEGER NOT NULL, message INTEGER, serial TEXT, device TEXT, signal TEXT, number TEXT,
    flag INTEGER, level INTEGER, text TEXT, value REAL, time INTEGER, code TEXT, remark TEXT, source INTEGER,
    already_standing INTEGER, signal_as_sent TEXT, site TEXT);
CREATE TABLE IF NOT EXISTS devices (id TEXT, json TEXT, site TEXT, PRIMARY KEY (site, id));
CREATE TABLE IF NOT EXISTS thresholds (
    device TEXT, signal TEXT, number TEXT, json TEXT, site TEXT, PRIMARY KEY (site, device, signal, number));
CREATE TABLE IF NOT EXISTS storage_rules (
    device TEXT, signal TEXT, number TEXT, json TEXT, site TEXT, PRIMARY KEY (site, device, signal, number));
CREATE TABLE IF NOT EXISTS snapshots (id INTEGER PRIMARY KEY, at INTEGER NOT NULL, unit TEXT, json TEXT);
CREATE TABLE IF NOT EXISTS changes (
    id INTEGER PRIMARY KEY, plan INTEGER, at INTEGER NOT NULL, message INTEGER, subject INTEGER, device TEXT,
    signal TEXT, number TEXT, field TEXT, old TEXT, new TEXT, item TEXT, state INTEGER, notes TEXT);
CREATE TABLE IF NOT EXISTS papers (kind TEXT, key TEXT, json TEXT, bytes BLOB, site TEXT, PRIMARY KEY (site, kind, key));
CREATE TABLE IF NOT EXISTS coverage (first_at INTEGER, last_at INTEGER, site TEXT, PRIMARY KEY (site, first_at));
CREATE TABLE IF NOT EXISTS points (
    id INTEGER PRIMARY KEY, device TEXT, signal TEXT, number TEXT, type INTEGER, alarm_point INTEGER, site TEXT,
    UNIQUE (site, device, signal, number));
CREATE TABLE IF NOT EXISTS batches (id INTEGER PRIMARY KEY, count INTEGER, readings BLOB, site TEXT);
CREATE TABLE IF NOT EXISTS blocks (
    id INTEGER PRIMARY KEY, fold INTEGER, point INTEGER, first_at INTEGER, last_at INTEGER, count INTEGER, lowest REAL,
    highest REAL, readings BLOB);
CREATE INDEX IF NOT EXISTS blocks_by_point ON blocks (point, id);
CREATE TABLE IF NOT EXISTS history (
    point INTEGER, sampled_at INTEGER, at INTEGER NOT NULL, value REAL, text TEXT, quality INTEGER, message INTEGER,
    PRIMARY KEY (point, sampled_at)) WITHOUT ROWID;
)";

/// The tables that format 1 lacks, with their columns.
constexpr std::array kTablesSinceFormat1{
    "units (unit TEXT PRIMARY KEY, json TEXT)",
    "notes (message INTEGER, unit TEXT, incident TEXT, text TEXT, bookmark INTEGER, at INTEGER, "
    "PRIMARY KEY (message, incident))",
};

/// What the real SC made of each alarm. A file of any format may lack it, and an earlier release passes it by.
constexpr char kReceipts[] =
    "receipts (site TEXT, message INTEGER, serial TEXT, device TEXT, signal TEXT, number TEXT, flag INTEGER, "
    "text TEXT, receipt INTEGER, delay_ms INTEGER, answer INTEGER, retried INTEGER, delivered INTEGER, "
    "PRIMARY KEY (site, message, serial, device, signal, number, flag, text)) WITHOUT ROWID";

/// The tables that have gained a last column since format 1, which held one unit, and what it is there.
constexpr std::array<std::pair<const char*, const char*>, 10> kColumnsSinceFormat1{{
    {"messages", "CASE WHEN protocol = 'b-interface' AND NOT unregistered THEN device ELSE '' END AS unit"},
    {"findings", "'' AS unit"},
    {"alarms", "'' AS site"},
    {"devices", "'' AS site"},
    {"thresholds", "'' AS site"},
    {"storage_rules", "'' AS site"},
    {"papers", "CASE WHEN kind = 'paperwork' AND key = 'template' THEN '*' ELSE '' END AS site"},
    {"coverage", "'' AS site"},
    {"points", "'' AS site"},
    {"batches", "'' AS site"},
}};

void runScript(Database& database, const std::string& sql) {
    database.script(sql.c_str());
}

bool hasReceipts(Database& database) {
    return database.number("SELECT count(*) FROM sqlite_master WHERE name = 'receipts'") > 0;
}

void addReceipts(Database& database) {
    if (!hasReceipts(database)) runScript(database, std::string("CREATE TABLE ") + kReceipts);
}

void makeMissingTables(Database& database) {
    database.script(kTables);
    addReceipts(database);
    for (const std::string table : kTablesSinceFormat1) runScript(database, "CREATE TABLE IF NOT EXISTS " + table);
    runScript(database, "PRAGMA user_version = " + std::to_string(kFormatVersion));
}

bool isFormat1(Database& database) {
    return database.number("PRAGMA user_version") < 2;
}

}  // namespace

bool prepareForWriting(Database& database) {
    if (database.number("SELECT count(*) FROM sqlite_master") > 0) {
        checkFormat(database);
        // Writing into a damaged file could cost what can still be read, and what we add.
        if (Query verdict = database.query("PRAGMA quick_check(1)"); !verdict.next() || verdict.text(0) != u"ok")
            throw std::runtime_error(Tr::tr("the file is damaged").toStdString());
        upgrade(database);
        return false;
    }
    database.transaction([&] {
        makeMissingTables(database);
        database.run("PRAGMA application_id = " + std::to_string(kSessionApplicationId));
    });
    return true;
}

void upgrade(Database& database) {
    if (!isFormat1(database)) return addReceipts(database);
    database.transaction([&] {
        for (const auto& [name, column] : kColumnsSinceFormat1) {
            const std::string table = name;
            runScript(database, "ALTER TABLE " + table + " RENAME TO earlier");
            database.script(kTables);
            runScript(database, "INSERT INTO " + table + " SELECT *, " + column + " FROM earlier ORDER BY rowid");
            database.script("DROP TABLE earlier");
        }
        makeMissingTables(database);
    });
}

void prepareForReading(Database& database) {
    checkFormat(database);
    if (hasReceipts(database) && !isFormat1(database)) return;
    database.script("PRAGMA temp_store = MEMORY");
    if (!hasReceipts(database)) runScript(database, std::string("CREATE TEMP TABLE ") + kReceipts);
    if (!isFormat1(database)) return;
    for (const auto& [name, column] : kColumnsSinceFormat1) {
        const std::string table = name;
        runScript(database,
                  "CREATE TEMP VIEW " + table + " AS SELECT *, " + column + ", rowid AS rowid FROM main." + table);
    }
    for (const std::string table : kTablesSinceFormat1) runScript(database, "CREATE TEMP TABLE " + table);
}

void indexUnits(Database& database) {
    if (database.number("SELECT EXISTS (SELECT 1 FROM units)") == 0) return;
    database.script(
        "CREATE INDEX IF NOT EXISTS messages_by_unit ON messages (unit);"
        "CREATE INDEX IF NOT EXISTS alarms_by_site ON alarms (site)");
}

bool looksLikeSession(const QString& path) {
    QFile file(path);
    return path.endsWith(kSessionSuffix, Qt::CaseInsensitive) ||
           (file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3");
}

void checkFormat(Database& database) {
    if (database.number("PRAGMA application_id") != kSessionApplicationId) {
        throw std::runtime_error(Tr::tr("it is not a session file").toStdString());
    }
    if (database.number("PRAGMA user_version") > kFormatVersion) {
        throw std::runtime_error(Tr::tr("it was written by a newer FSU Scope").toStdString());
    }
}

}  // namespace fsuscope::store
