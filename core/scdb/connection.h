#pragma once

#include <atomic>
#include <functional>
#include <map>

#include "core/scdb/address.h"
#include "core/scdb/schema.h"

namespace fsuscope::scdb {

/// Part of a WHERE clause, with the values of its question marks.
struct Condition {
    QStringList terms{};
    QVariantList values{};

    void add(const QString& term, const QVariantList& more);
    QString sql() const { return terms.isEmpty() ? QString() : " WHERE " + terms.join(" AND "); }
};

struct Selection {
    Table table{};
    QStringList columns{};  ///< With none, all. Those that the database lacks are left out.
    Condition where{};
    QStringList order{};
    bool descending = false;
    bool grouped = false;  ///< Equal rows come once, with their number as "Count".
    qint64 offset = 0;
    qint64 limit = 0;  ///< 0 is no limit.
};

/// One connection, to be made, used and destroyed on one thread. It knows the database's own names for the
/// specification's tables and columns.
class Connection {
public:
    /// One for reading sends nothing but SELECT, and tells an engine that can to refuse writes as well. One for writing
    /// makes a database that is not there.
    enum class Access { Read, Write };

    static Result<std::unique_ptr<Connection>> open(const Address& address, Access access);
    Connection(const Connection&) = delete;
    ~Connection();

    const Address& address() const { return address_; }
    /// Reading stops with a failure once the flag is set.
    void cancelBy(const std::atomic<bool>* flag) { cancelled_ = flag; }

    /// After tables have been made.
    void survey();
    /// Every table and view, whatever it is.
    const QStringList& allTables() const { return allTables_; }
    bool has(Table table) const { return found_.contains(table); }
    bool has(Table table, const QString& column) const { return !nameOf(table, column).isEmpty(); }
    /// Why a table that is there cannot be read, if so.
    QString faultOf(Table table) const { return has(table) ? found_.at(table).fault : QString(); }
    /// It fails with the reason unless the table can be read, and has those columns.
    Result<> need(Table table, const QStringList& columns = {}) const;

    // Quoted for SQL. Empty where it is missing.
    QString nameOf(Table table) const { return has(table) ? found_.at(table).name : QString(); }
    QString nameOf(Table table, const QString& column) const;
    QString quoted(const QString& name) const;
    /// The column as a condition should look at it. In SQLite, an ID or a time may be stored in any form.
    QString comparable(Table table, const QString& column) const;

    Result<> run(const QString& sql, const QVariantList& values = {},
                 const std::function<bool(const QVariantList&)>& take = {});
    Result<> select(const Selection& selection, const std::function<void(Row)>& take);
    Result<std::vector<Row>> rows(const Selection& selection);
    /// Words are shortened to fit their columns.
    Result<> insert(Table table, const Row& row);
    Result<> inTransaction(const std::function<Result<>()>& work);

private:
    struct Found {
        QString name{};
        QHash<QString, QString> columns{};
        QString fault{};
        QSet<QString> floating{};  ///< The columns that the database itself has as floating point.
    };

    explicit Connection(Address address);
    QString selectable(Table table, const Column& column) const;
    Result<> connect(const QString& database, Access access);
    Result<> forbidWrites();

    Address address_;
    QString id_;
    QStringList allTables_;
    std::map<Table, Found> found_;
    bool readsBytes_ = false;
    bool onlyReads_ = false;
    const std::atomic<bool>* cancelled_ = nullptr;
};

}  // namespace fsuscope::scdb
