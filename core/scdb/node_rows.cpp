#include "core/scdb/node_rows.h"

#include "core/protocol/cinterface/layouts.h"
#include "core/scdb/fill/node_ids.h"

namespace fsuscope::scdb {
namespace {

/// The IDs in `column` of the rows that are in `scope`.
Result<QSet<QString>> idsWithin(Connection& database, Table table, const char* column, const Scope& scope) {
    return browse(database, table, scope).map([&](const Page& page) {
        QSet<QString> ids;
        for (const Row& row : page.rows) ids << textIn(row, column);
        return ids;
    });
}

/// The EnumType that a TID begins with, if it has one.
std::optional<int> statedType(const QString& tid) {
    const QString text = tid.trimmed();
    const bool typed = text.size() > 1 && text[0].isDigit() && !text[1].isLetterOrNumber();
    return typed ? std::optional(text[0].digitValue()) : std::nullopt;
}

void addPartsOf(const cinterface::Tid& id, std::optional<int> type, Row& row) {
    if (type) row["Type"] = static_cast<double>(*type);
    row[type == cinterface::AreaNode ? "AreaID" : "SiteID"] = id.site;
    if (!id.device.isEmpty()) row["DeviceID"] = id.device;
    if (id.signal.isEmpty()) return;
    row["SignalID"] = id.signal;
    row["SignalNumber"] = id.key().number;
}

}  // namespace

// Databases keep a TID in different forms, so the scope is applied here and not in SQL. Both tables are emptied as
// they are acted on, and stay small.
Result<Page> browseNodes(Connection& database, Table table, const Scope& scope, qint64 offset, qint64 size) {
    const TableSpec& spec = specOf(table);
    const auto sites = scope.area.isEmpty() || !scope.site.isEmpty()
                           ? QSet<QString>{scope.site}
                           : idsWithin(database, Table::Site, "SiteID", {.sc = scope.sc, .area = scope.area});
    const auto devices = scope.room.isEmpty() || !scope.device.isEmpty()
                             ? QSet<QString>{scope.device}
                             : idsWithin(database, Table::Device, "DeviceID", {.site = scope.site, .room = scope.room});
    const auto where = conditionOf(database, table, {.from = scope.from, .to = scope.to});
    if (!sites || !devices || !where)
        return failure(!sites ? sites.error() : !devices ? devices.error() : where.error());

    const auto inScope = [&](const cinterface::Tid& id, std::optional<int> type) {
        if (type == cinterface::AreaNode)
            return (scope.site + scope.room + scope.device + scope.signal).isEmpty() &&
                   (scope.area.isEmpty() || scope.area == id.site);
        const auto among = [](const QSet<QString>& ids, const QString& own) {
            return ids.contains(QString()) || ids.contains(own);
        };
        return among(*sites, id.site) && among(*devices, id.device) && among({scope.signal}, id.signal) &&
               (scope.number.isEmpty() || PointKey::normalNumber(scope.number) == id.key().number);
    };
    Page page;
    const auto take = [&](Row row) {
        const QString text = textIn(row, spec.node);
        const std::optional<cinterface::Tid> id = tidIn(text);
        if ((id && !inScope(*id, statedType(text))) || offset-- > 0) return;
        page.more = size > 0 && std::ssize(page.rows) == size;
        if (page.more) return;
        if (id) addPartsOf(*id, statedType(text), row);
        page.rows.push_back(std::move(row));
    };
    const QStringList order{database.has(table, "Id") ? "Id" : spec.time};
    return database.select({.table = table, .where = *where, .order = order, .descending = true}, take).map([&] {
        return std::move(page);
    });
}

}  // namespace fsuscope::scdb
