#pragma once

#include "core/base/result.h"

/// The C interface's intermediate database (5.2), which the lower SC fills and the upper SC reads.
namespace fsuscope::scdb {

struct Address {
    enum class Engine { Sqlite, MySql, PostgreSql, Odbc };

    Engine engine = Engine::Sqlite;
    QString name{};  ///< A file, a database, or an ODBC data source or connection string.
    QString host{};
    int port = 0;  ///< 0 is the engine's own.
    QString user{};
    QString password{};

    /// Reads FILE, mysql://USER@HOST:PORT/DATABASE (or mariadb://), postgresql://… or odbc:[USER@]SOURCE.
    /// It refuses one that holds a password, since addresses are shown and remembered.
    static Result<Address> parse(const QString& typed);
    /// As parse() reads it.
    QString toString() const;
};

}  // namespace fsuscope::scdb
