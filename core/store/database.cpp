#include "core/store/database.h"

#include <sqlite3.h>

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "core/base/platform.h"
#include "core/base/session_file.h"
#include "core/base/tr.h"

namespace fsuscope::store {
namespace {

constexpr int kBusyMs = 2000;
constexpr int kBusyOnShareMs = 30'000;  // There the writer and the readers take turns.

/// A reader is used by one thread at a time, so it needs no lock round each column.
int flagsFor(Database::Access access) {
    if (access == Database::Access::Read) return SQLITE_OPEN_READONLY | SQLITE_OPEN_NOMUTEX;
    return SQLITE_OPEN_READWRITE | (access == Database::Access::Create ? SQLITE_OPEN_CREATE : 0);
}

}  // namespace

QByteArray Query::blob(int column) const {
    const SQLite::Column value = statement_.getColumn(column);
    const auto* bytes = static_cast<const char*>(value.getBlob());
    return {bytes, value.getBytes()};
}

QJsonValue Query::json(int column) const {
    const QByteArray text = blob(column);
    if (text == "[]") return QJsonArray();  // Nearly every message's masks, which a search reads a million times.
    const QJsonDocument document = QJsonDocument::fromJson(text);
    return document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object());
}

// The path is made absolute, so that a name such as ":memory:" or "file:x" is only a name.
Database::Database(const QString& path, Access access)
    : database_(QFileInfo(path).absoluteFilePath().toStdString(), flagsFor(access),
                platform::isOnShare(resolvedPath(path)) ? kBusyOnShareMs : kBusyMs) {
    script("PRAGMA trusted_schema = OFF");  // Sessions arrive by e-mail.
}

SQLite::Statement& Database::prepared(const std::string& sql) {
    return statements_.try_emplace(sql, database_, sql).first->second;
}

void Database::bind(SQLite::Statement& statement, int index, const QString& text) {
    statement.bind(index, text.toStdString());
}

void Database::bind(SQLite::Statement& statement, int index, const QByteArray& blob) {
    statement.bind(index, blob.constData(), static_cast<int>(blob.size()));
}

void Database::bind(SQLite::Statement& statement, int index, const QJsonObject& json) {
    statement.bind(index, QJsonDocument(json).toJson(QJsonDocument::Compact).toStdString());
}

void Database::bind(SQLite::Statement& statement, int index, const QJsonArray& json) {
    statement.bind(index, QJsonDocument(json).toJson(QJsonDocument::Compact).toStdString());
}

QString causeOf(const std::exception& error) {
    const auto* sqlite = dynamic_cast<const SQLite::Exception*>(&error);
    switch (sqlite ? sqlite->getErrorCode() & 0xFF : SQLITE_OK) {
        case SQLITE_FULL: return Tr::tr("the disk is full");
        case SQLITE_IOERR: return Tr::tr("the disk is full or failing");
        case SQLITE_BUSY: return Tr::tr("another program is keeping it locked");
        case SQLITE_NOTADB: return Tr::tr("it is not a session file");
        case SQLITE_CORRUPT: return Tr::tr("the file is damaged");
        case SQLITE_READONLY:
        case SQLITE_CANTOPEN: return Tr::tr("its folder is missing or read-only, or access is denied");
        default: return QString::fromUtf8(error.what());
    }
}

}  // namespace fsuscope::store
