#include "core/scdb/connection.h"

#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlDriver>
#include <QSqlError>
#include <QSqlField>
#include <QSqlQuery>
#include <QSqlRecord>

#include "core/base/finding.h"
#include "core/base/findings/c_interface.h"
#include "core/base/findings/frames.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/scdb/values.h"

namespace fsuscope::scdb {
namespace {

using Engine = Address::Engine;

struct Driver {
    const char* name;
    const char* options;
    const char* readOnlyOption;
    const char* readOnlyStatement;
};

// Indexed by Engine. We wait 10 s for a connection, and two minutes for a statement.
constexpr Driver kDrivers[] = {
    {"QSQLITE", "QSQLITE_BUSY_TIMEOUT=10000", ";QSQLITE_OPEN_READONLY", "PRAGMA query_only = 1"},
    {"QMYSQL", "MYSQL_OPT_CONNECT_TIMEOUT=10;MYSQL_OPT_READ_TIMEOUT=120;MYSQL_OPT_WRITE_TIMEOUT=120", "",
     "SET SESSION TRANSACTION READ ONLY"},
    {"QPSQL", "connect_timeout=10;tcp_user_timeout=120000", "", "SET SESSION CHARACTERISTICS AS TRANSACTION READ ONLY"},
    {"QODBC", "SQL_ATTR_LOGIN_TIMEOUT=10", ";SQL_ATTR_ACCESS_MODE=SQL_MODE_READ_ONLY", nullptr},
};

const Driver& driverOf(const Address& address) {
    return kDrivers[static_cast<size_t>(address.engine)];
}

QString causeOf(const QSqlError& error) {
    return singleLine(error.databaseText().isEmpty() ? error.text() : error.databaseText()).simplified();
}

QString odbcValue(QString text) {
    const bool plain = std::ranges::none_of(text, [](QChar c) { return QStringView(u";{}= ").contains(c); });
    return plain ? text : '{' + text.replace('}', "}}") + '}';
}

std::atomic<int> lastId = 0;

}  // namespace

void Condition::add(const QString& term, const QVariantList& more) {
    terms << term;
    values << more;
}

Connection::Connection(Address address) : address_(std::move(address)), id_("scdb" + QString::number(++lastId)) {
    QSqlDatabase::addDatabase(driverOf(address_).name, id_);
}

Connection::~Connection() {
    QSqlDatabase::removeDatabase(id_);
}

Result<std::unique_ptr<Connection>> Connection::open(const Address& address, Access access) {
    const auto refused = [&](const QString& cause) {
        return failure(Tr::tr("Cannot open the database %1: %2").arg(address.toString(), cause));
    };
    if (!QSqlDatabase::isDriverAvailable(driverOf(address).name))
        return refused(Tr::tr("Qt's driver %1 is not installed.").arg(driverOf(address).name));
    if (address.engine == Engine::Sqlite && access == Access::Read && !QFileInfo(address.name).isFile())
        return refused(Tr::tr("there is no such file."));

    std::unique_ptr<Connection> connection(new Connection(address));
    Result<> connected = connection->connect(address.name, access);
    const bool mysql = address.engine == Engine::MySql;
    // Only where the server's complaint names the database: a second wrong password could lock the account.
    if (!connected && access == Access::Write && (mysql || address.engine == Engine::PostgreSql) &&
        (connected.error().contains("database '" + address.name) ||
         connected.error().contains("database \"" + address.name)) &&
        connection->connect(mysql ? QString() : "postgres", access) &&
        connection->run("CREATE DATABASE " + connection->quoted(address.name) +
                        (mysql ? "" : " ENCODING 'UTF8' TEMPLATE template0")))
        connected = connection->connect(address.name, access);
    if (!connected) return refused(connected.error());
    connection->onlyReads_ = access == Access::Read;
    connection->survey();
    return connection;
}

Result<> Connection::connect(const QString& database, Access access) {
    const Driver& driver = driverOf(address_);
    QSqlDatabase db = QSqlDatabase::database(id_, false);
    db.close();
    db.setConnectOptions(QString(driver.options) + (access == Access::Read ? driver.readOnlyOption : ""));
    db.setDatabaseName(database);
    if (address_.engine == Engine::Odbc) {
        db.setDatabaseName(database + (address_.user.isEmpty() ? "" : ";UID=" + odbcValue(address_.user)) +
                           (address_.password.isEmpty() ? "" : ";PWD=" + odbcValue(address_.password)));
    } else {
        // To MySQL, localhost means its socket file, whatever the port.
        db.setHostName(address_.host == u"localhost" ? "127.0.0.1" : address_.host);
        db.setPort(address_.port ? address_.port : -1);
        db.setUserName(address_.user);
        db.setPassword(address_.password);
    }
    if (!db.open()) return failure(causeOf(db.lastError()));
    Result<> ready = access == Access::Read ? forbidWrites() : Result<>();
    if (ready && address_.engine == Engine::PostgreSql) ready = run("SET statement_timeout = 120000");
    if (!ready || address_.engine != Engine::Sqlite) return ready;
    // SQLite looks at its file only now. It takes any bytes for text, so we read those and find their encoding.
    return run("SELECT COUNT(*) FROM sqlite_master").and_then([this] {
        return run("PRAGMA encoding", {},
                   [this](const QVariantList& row) { return readsBytes_ = row.value(0) == "UTF-8"; });
    });
}

Result<> Connection::forbidWrites() {
    const char* statement = driverOf(address_).readOnlyStatement;
    QSqlQuery query(QSqlDatabase::database(id_, false));
    if (!statement || query.exec(statement)) return {};
    // Before MySQL 5.6.5 and MariaDB 10.0 it is a syntax error, and nothing takes its place. There run() alone keeps
    // us from writing.
    if (address_.engine == Engine::MySql && query.lastError().nativeErrorCode() == u"1064") return {};
    return failure(causeOf(query.lastError()));
}

void Connection::survey() {
    const QSqlDatabase db = QSqlDatabase::database(id_, false);
    allTables_ = db.tables(QSql::Tables) + db.tables(QSql::Views);
    // One in the user's own schema comes before its namesake in another.
    std::ranges::stable_partition(allTables_, [](const QString& name) { return !name.contains('.'); });
    found_.clear();
    for (const TableSpec& spec : tables()) {
        const auto name = std::ranges::find_if(
            allTables_, [&](const QString& each) { return sameName(each.section('.', -1), spec.name); });
        if (name == allTables_.end()) continue;
        Found& found = found_[spec.id] = {db.driver()->escapeIdentifier(*name, QSqlDriver::TableName)};
        QSqlQuery query(db);
        if (!query.exec("SELECT * FROM " + found.name + " WHERE 1 = 0")) found.fault = causeOf(query.lastError());
        const QSqlRecord record = query.record();
        for (int i = 0; i < record.count(); ++i) {
            for (const Column& column : spec.columns) {
                if (!sameName(record.fieldName(i), column.name)) continue;
                found.columns[column.name] = quoted(record.fieldName(i));
                if (record.field(i).metaType().id() == QMetaType::Double) found.floating << column.name;
            }
        }
    }
}

Result<> Connection::need(Table table, const QStringList& columns) const {
    const QString name = specOf(table).name;
    if (!has(table)) return failure(makeFinding(finding::kScdbTableMissing, {name}).text());
    if (!faultOf(table).isEmpty()) return failure(makeFinding(finding::kScdbUnreadable, {name, faultOf(table)}).text());
    QStringList lacking;
    std::ranges::copy_if(columns, std::back_inserter(lacking),
                         [&](const QString& column) { return !has(table, column); });
    if (found_.at(table).columns.isEmpty()) lacking = specOf(table).names();
    return lacking.isEmpty() ? Result<>()
                             : failure(makeFinding(finding::kScdbColumnsMissing, {name, lacking.join(", ")}).text());
}

QString Connection::nameOf(Table table, const QString& column) const {
    return has(table) ? found_.at(table).columns.value(column) : QString();
}

QString Connection::comparable(Table table, const QString& column) const {
    const Column::Type type = specOf(table).find(column)->type;
    if (address_.engine != Engine::Sqlite) return nameOf(table, column);
    const QString text = "trim(CAST(" + nameOf(table, column) + " AS TEXT))";
    return type == Column::Type::Time || column == QLatin1String(specOf(table).time)
               ? "substr(replace(replace(" + text + ", 'T', ' '), '/', '-'), 1, 19)"
               : text;
}

QString Connection::quoted(const QString& name) const {
    const QChar mark = address_.engine == Engine::MySql ? '`' : '"';
    if (address_.engine == Engine::Odbc)
        return QSqlDatabase::database(id_, false).driver()->escapeIdentifier(name, QSqlDriver::FieldName);
    return mark + QString(name).replace(mark, QString(2, mark)) + mark;
}

Result<> Connection::run(const QString& sql, const QVariantList& values,
                         const std::function<bool(const QVariantList&)>& take) {
    if (onlyReads_ && !sql.startsWith("SELECT ")) return failure(Tr::tr("The database was opened only to be read."));
    QSqlQuery query(QSqlDatabase::database(id_, false));
    query.setForwardOnly(true);
    // PostgreSQL can prepare only statements about rows.
    const bool prepared = !values.isEmpty() && query.prepare(sql);
    for (const QVariant& value : prepared ? values : QVariantList()) query.addBindValue(value);
    if (values.isEmpty() ? !query.exec(sql) : !prepared || !query.exec()) return failure(causeOf(query.lastError()));
    QVariantList row(take ? query.record().count() : 0);
    while (take && query.next()) {
        if (cancelled_ && *cancelled_) return failure(makeFinding(finding::kPortCancelled).text());
        for (int i = 0; i < row.size(); ++i) row[i] = query.value(i);
        if (!take(row)) return {};
    }
    return query.lastError().isValid() ? failure(causeOf(query.lastError())) : Result<>();
}

QString Connection::selectable(Table table, const Column& column) const {
    const QString own = nameOf(table, column.name);
    const bool mysql = address_.engine == Engine::MySql;
    if (readsBytes_ && column.type == Column::Type::Words) return "CAST(" + own + " AS BLOB)";
    // Times come as the server writes them. With some versions of MariaDB's client library, Qt loses every time in a
    // prepared statement's rows, and later versions of Qt move PostgreSQL's timestamptz to UTC.
    if (column.type == Column::Type::Time && (mysql || address_.engine == Engine::PostgreSql))
        return "CAST(" + own + (mysql ? " AS CHAR)" : " AS TEXT)");
    // MySQL prints a FLOAT with six digits, and the DOUBLE that this makes of it with all.
    return mysql && found_.at(table).floating.contains(column.name) ? own + " + 0E0" : own;
}

Result<> Connection::select(const Selection& s, const std::function<void(Row)>& take) {
    const TableSpec& spec = specOf(s.table);
    if (const Result<> there = need(s.table); !there) return there;
    std::vector<const Column*> columns;
    QStringList list;
    for (const QString& name : s.columns.isEmpty() ? spec.names() : s.columns) {
        if (!has(s.table, name)) continue;
        list << selectable(s.table, *columns.emplace_back(spec.find(name)));
    }
    QStringList order;
    for (const QString& name : s.order) {
        if (has(s.table, name)) order << nameOf(s.table, name) + (s.descending ? " DESC" : "");
    }
    QString sql =
        "SELECT " + list.join(", ") + (s.grouped ? ", COUNT(*)" : "") + " FROM " + nameOf(s.table) + s.where.sql();
    if (s.grouped) sql += " GROUP BY " + list.join(", ");
    if (!order.isEmpty()) sql += " ORDER BY " + order.join(", ");
    // The engines behind ODBC have no paging in common, so there we count the rows ourselves.
    const bool paged = s.limit > 0 && address_.engine != Engine::Odbc;
    if (paged) sql += QString(" LIMIT %1 OFFSET %2").arg(s.limit).arg(s.offset);

    qint64 at = paged ? s.offset : 0;
    return run(sql, s.where.values,
               [&](const QVariantList& values) {
                   if (at++ < s.offset) return true;
                   Row row;
                   for (qsizetype i = 0; const Column* column : columns) {
                       if (QVariant value = fromDriver(values[i++], *column); value.isValid())
                           row.insert(column->name, value);
                   }
                   if (s.grouped) row["Count"] = values.back().toDouble();
                   take(std::move(row));
                   return s.limit == 0 || at < s.offset + s.limit;
               })
        .map_error([&](const QString& cause) {
            return makeFinding(finding::kScdbUnreadable, {spec.name, cause}).text();
        });
}

Result<std::vector<Row>> Connection::rows(const Selection& selection) {
    std::vector<Row> all;
    return select(selection, [&](Row row) { all.push_back(std::move(row)); }).map([&] { return std::move(all); });
}

Result<> Connection::insert(Table table, const Row& row) {
    if (const Result<> there = need(table, row.keys()); !there) return there;
    QStringList names;
    QVariantList values;
    for (auto each = row.begin(); each != row.end(); ++each) {
        if (!each->isValid()) continue;
        names << nameOf(table, each.key());
        values << toDriver(*each, *specOf(table).find(each.key()));
    }
    return run("INSERT INTO " + nameOf(table) + " (" + names.join(", ") + ") VALUES (" +
                   QStringList(names.size(), "?").join(", ") + ')',
               values);
}

Result<> Connection::inTransaction(const std::function<Result<>()>& work) {
    QSqlDatabase db = QSqlDatabase::database(id_, false);
    if (!db.transaction()) return failure(causeOf(db.lastError()));
    Result<> done = work();
    if (done && !db.commit()) done = failure(causeOf(db.lastError()));
    if (!done) db.rollback();
    return done;
}

}  // namespace fsuscope::scdb
