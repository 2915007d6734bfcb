#include "core/store/schema.h"

#include <QFile>

#include "core/base/session_file.h"
#include "core/base/tr.h"

namespace fsuscope::store {
namespace {

constexpr char kTables[] = R"(
CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE messages (
    id INTEGER PRIMARY KEY, at INTEGER NOT NULL, protocol TEXT, dialect TEXT, name TEXT, outgoing INTEGER, peer TEXT,
    request INTEGER, round_trip_ms INTEGER, result TEXT, credentials TEXT, unregistered INTEGER, size INTEGER,
    worst INTEGER, device TEXT, is_reply INTEGER, timing INTEGER, place INTEGER, assembly INTEGER);
CREATE INDEX messages_by_time ON messages (at) WHERE timing < 2;
CREATE TABLE kinds (device TEXT, name TEXT, protocol TEXT, PRIMARY KEY (device, name, protocol)) WITHOUT ROWID;
CREATE TABLE assemblies (id INTEGER PRIMARY KEY, json TEXT, bytes BLOB);
CREATE TABLE wires (message INTEGER PRIMARY KEY, bytes BLOB, masked TEXT);
CREATE TABLE findings (
    id INTEGER PRIMARY KEY, at INTEGER NOT NULL, message INTEGER, kind TEXT, arguments TEXT, view INTEGER,
    start INTEGER, length INTEGER, count INTEGER);
CREATE INDEX findings_by_message ON findings (message);
CREATE TABLE alarms (
    id INTEGER PRIMARY KEY, at INTEGER NOT NULL, message INTEGER, serial TEXT, device TEXT, signal TEXT, number TEXT,
    flag INTEGER, level INTEGER, text TEXT, value REAL, time INTEGER, code TEXT, remark TEXT, source INTEGER,
    already_standing INTEGER, signal_as_sent TEXT);
CREATE TABLE devices (id TEXT PRIMARY KEY, json TEXT);
CREATE TABLE thresholds (device TEXT, signal TEXT, number TEXT, json TEXT, PRIMARY KEY (device, signal, number));
CREATE TABLE storage_rules (device TEXT, signal TEXT, number TEXT, json TEXT, PRIMARY KEY (device, signal, number));
CREATE TABLE snapshots (id INTEGER PRIMARY KEY, at INTEGER NOT NULL, unit TEXT, json TEXT);
CREATE TABLE changes (
    id INTEGER PRIMARY KEY, plan INTEGER, at INTEGER NOT NULL, message INTEGER, subject INTEGER, device TEXT,
    signal TEXT, number TEXT, field TEXT, old TEXT, new TEXT, item TEXT, state INTEGER, notes TEXT);
CREATE TABLE papers (kind TEXT, key TEXT, json TEXT, bytes BLOB, PRIMARY KEY (kind, key));
CREATE TABLE coverage (first_at INTEGER PRIMARY KEY, last_at INTEGER);
CREATE TABLE points (
    id INTEGER PRIMARY KEY, device TEXT, signal TEXT, number TEXT, type INTEGER, alarm_point INTEGER,
    UNIQUE (device, signal, number));
CREATE TABLE batches (id INTEGER PRIMARY KEY, count INTEGER, readings BLOB);
CREATE TABLE blocks (
    id INTEGER PRIMARY KEY, fold INTEGER, point INTEGER, first_at INTEGER, last_at INTEGER, count INTEGER, lowest REAL,
    highest REAL, readings BLOB);
CREATE INDEX blocks_by_point ON blocks (point, id);
CREATE TABLE history (
    point INTEGER, sampled_at INTEGER, at INTEGER NOT NULL, value REAL, text TEXT, quality INTEGER, message INTEGER,
    PRIMARY KEY (point, sampled_at)) WITHOUT ROWID;
)";

}  // namespace

bool prepareForWriting(Database& database) {
    if (database.number("SELECT count(*) FROM sqlite_master") > 0) {
        checkFormat(database);
        // Writing into a damaged file could cost what can still be read, and what we add.
        Query verdict = database.query("PRAGMA quick_check(1)");
        if (!verdict.next() || verdict.text(0) != u"ok")
            throw std::runtime_error(Tr::tr("the file is damaged").toStdString());
        return false;
    }
    database.transaction([&] {
        database.script(kTables);
        database.run("PRAGMA application_id = " + std::to_string(kSessionApplicationId));
        database.run("PRAGMA user_version = " + std::to_string(kFormatVersion));
    });
    return true;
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
