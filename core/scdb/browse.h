#pragma once

#include "core/scdb/connection.h"

namespace fsuscope::scdb {

/// A place in the tree of area, site, room, device and signal. Its empty parts stand for any.
struct Scope {
    QString sc{};
    QString area{};
    QString site{};
    QString room{};
    QString device{};
    QString signal{};
    QString number{};
    std::optional<WallTime> from{};
    std::optional<WallTime> to{};
    bool withSubAreas = true;
};

struct Listing {
    Table table;
    const char* name;    ///< For the command line.
    const char* record;  ///< For JSON.
    const char* label;
    std::vector<const char*> chief;  ///< The columns that people look at first. Some come from addNames().

    const Column& column(const char* name) const;
};

const std::vector<Listing>& listings();

struct Page {
    std::vector<Row> rows{};
    bool more = false;
};

/// The configuration comes in order of its IDs, and all else newest first. Of D_ActiveAlarm it gives the alarms that
/// stand. A `size` of 0 is all.
Result<Page> browse(Connection& database, Table table, const Scope& scope, qint64 offset = 0, qint64 size = 0);

/// Adds the DeviceName, SignalName and Describe that the configuration has, for the first fifty sites among the rows.
void addNames(Connection& database, std::vector<Row>& rows);

Result<Condition> conditionOf(Connection& database, Table table, const Scope& scope);

/// The NodeType of each of a site's points, by relayed key.
Result<QHash<PointKey, int>> typesOf(Connection& database, const QString& site);

}  // namespace fsuscope::scdb
