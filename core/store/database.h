#pragma once

#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Statement.h>

#include <QJsonValue>
#include <map>
#include <memory>
#include <optional>

#include "core/base/result.h"

namespace fsuscope::store {

/// A prepared statement in use. It is reset when it goes, so that it holds no lock.
class Query {
public:
    explicit Query(SQLite::Statement& statement) : statement_(statement) {}
    Query(const Query&) = delete;
    ~Query() { statement_.tryReset(); }

    bool next() { return statement_.executeStep(); }

    bool isNull(int column) const { return statement_.isColumnNull(column); }
    qint64 integer(int column) const { return statement_.getColumn(column).getInt64(); }
    double real(int column) const { return statement_.getColumn(column).getDouble(); }
    QString text(int column) const { return QString::fromUtf8(blob(column)); }
    QByteArray blob(int column) const;
    QJsonValue json(int column) const;

private:
    SQLite::Statement& statement_;
};

/// SQLite in Qt's types. Values are always bound. It throws on failure; guarded() turns that into a Result.
class Database {
public:
    enum class Access { Read, Write, Create };

    Database(const QString& path, Access access);

    template <typename... Values>
    Query query(const std::string& sql, const Values&... values) {
        SQLite::Statement& statement = prepared(sql);
        [[maybe_unused]] int index = 0;
        (bind(statement, ++index, values), ...);
        return Query(statement);
    }

    template <typename... Values>
    void run(const std::string& sql, const Values&... values) {
        query(sql, values...).next();
    }

    /// The first column of the first row, or 0.
    template <typename... Values>
    qint64 number(const std::string& sql, const Values&... values) {
        Query row = query(sql, values...);
        return row.next() ? row.integer(0) : 0;
    }

    void script(const char* sql) { database_.exec(sql); }
    qint64 lastId() const { return database_.getLastInsertRowid(); }

    /// All of it or none; for reads, one snapshot.
    template <typename Work>
    void transaction(Work work) {
        run("SAVEPOINT work");
        try {
            work();
            run("RELEASE work");
        } catch (...) {
            database_.tryExec("ROLLBACK");
            throw;
        }
    }

private:
    SQLite::Statement& prepared(const std::string& sql);

    static void bind(SQLite::Statement& statement, int index, const QString& text);
    static void bind(SQLite::Statement& statement, int index, const QByteArray& blob);
    static void bind(SQLite::Statement& statement, int index, const QJsonObject& json);
    static void bind(SQLite::Statement& statement, int index, const QJsonArray& json);
    static void bind(SQLite::Statement& statement, int index, double number) { statement.bind(index, number); }

    template <typename T>
    static std::enable_if_t<std::is_integral_v<T> || std::is_enum_v<T>> bind(SQLite::Statement& statement, int index,
                                                                             T number) {
        statement.bind(index, static_cast<int64_t>(number));
    }

    template <typename T>
    static void bind(SQLite::Statement& statement, int index, const std::optional<T>& value) {
        value ? bind(statement, index, *value) : statement.bind(index);
    }

    SQLite::Database database_;
    std::map<std::string, SQLite::Statement> statements_;
};

/// The cause of a failure, in the user's words where we have them.
QString causeOf(const std::exception& error);

template <typename Work>
auto guarded(Work work) -> Result<decltype(work())> {
    try {
        if constexpr (std::is_void_v<decltype(work())>) {
            work();
            return {};
        } else {
            return work();
        }
    } catch (const std::exception& error) {
        return failure(causeOf(error));
    }
}

}  // namespace fsuscope::store
