#include "core/scdb/fill/configuration.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/scdb/browse.h"
#include "core/scdb/fill/node_ids.h"
#include "core/scdb/values.h"

namespace fsuscope::scdb {
namespace {

using cinterface::Tid;

// In the order of EnumUpdateType.
const QStringList kRuleColumns{"StoragePeriod", "AbsoluteVal", "RelativeVal", "StaticVal"};

// Of 5.1.7: an LTE base station's shelter, in service.
constexpr int kLte = 3;
constexpr int kBaseStation = 4;
constexpr int kShelter = 2;
constexpr int kInService = 1;

QVariant numberOf(const Fields& fields, Role role) {
    return fields.number(role) ? QVariant(*fields.number(role)) : QVariant();
}

QString describe(const SiteSource& source, const Setting& point, bool alarm) {
    if (alarm) return source.chinese ? "0&正常;1&告警" : "0&Normal;1&Alarm";
    const SignalEntry* entry = source.dictionary->signal(point.key.signal);
    if (!entry || entry->states.isEmpty()) return entry ? entry->unit : QString();
    QStringList states;
    for (const auto& [code, name] : entry->states.toStdMap())
        states << QString::number(code) + '&' + (source.chinese ? name.chinese : name.english);
    return states.join(';');
}

Row signalRow(const SiteSource& source, const Setting& point) {
    const Fields* found = source.settings.find(Subject::StorageRule, point.key);
    const Fields rule = found ? *found : Fields();
    const double level = point.fields.number(Role::Level).value_or(0);
    const bool alarm = point.type == PointType::DI && level != 0;
    return {{"SignalID", point.key.signal},
            {"SignalNumber", point.key.number},
            {"Type", cinterface::nodeTypeOf(point.type, alarm)},
            {"SignalName", point.fields.text(Role::SignalName)},
            {"AlarmLevel", level},
            {"Threshold", numberOf(point.fields, Role::Threshold)},
            {"StoragePeriod", numberOf(rule, Role::StorageInterval)},
            {"AbsoluteVal", numberOf(rule, Role::AbsoluteChange)},
            {"RelativeVal", numberOf(rule, Role::RelativeChange)},
            {"StaticVal", point.type == PointType::AI ? "1" : "0"},
            {"Describe", describe(source, point, alarm)},
            {"NMAlarmID", point.fields.text(Role::AlarmCode).left(40)}};
}

/// The row as it would read back from the database.
Row asStored(const TableSpec& spec, const Row& row) {
    Row stored;
    for (const Column& column : spec.columns) {
        if (QVariant value = fromDriver(toDriver(row.value(column.name), column), column); value.isValid())
            stored[column.name] = value;
    }
    return stored;
}

Result<> remove(Connection& database, const TableSpec& spec, const Row& row) {
    Condition where;
    for (const QString& column : spec.names(spec.keys))
        where.add(database.nameOf(spec.id, column) + " = ?", {toDriver(row.value(column), *spec.find(column))});
    return database.run("DELETE FROM " + database.nameOf(spec.id) + where.sql(), where.values);
}

/// Gathers changes, parents first. A node whose parent is listed is not (5.2.3.12).
class Modifications {
public:
    void add(Table table, const Row& row, Modification how) {
        const QString site = textIn(row, "SiteID");
        Tid id = table == Table::Area ? Tid{cinterface::AreaNode, textIn(row, "AreaID")} : Tid::of(site, keyIn(row));
        if (table == Table::Signal) id.type = row["Type"].toInt();
        for (auto& [parent, its] : listed_) {
            // There is only one area, and it covers every site.
            if (parent.type != cinterface::AreaNode && !parent.covers(id)) continue;
            its = its == AddedAlone ? AddedWithChildren : its == ChangedAlone ? ChangedWithChildren : its;
            return;
        }
        // A TID cannot name a room, so its site stands for it.
        listed_.emplace_back(id, table == Table::Room ? ChangedWithChildren : how);
    }

    Result<> write(Connection& database, WallTime now) const {
        for (const auto& [id, how] : listed_) {
            if (auto written =
                    database.insert(Table::NodeModify,
                                    {{"ModifyData", textOf(id)}, {"ModifyType", how}, {"ModifyTime", now.toString()}});
                !written)
                return written;
        }
        return {};
    }

private:
    std::vector<std::pair<Tid, Modification>> listed_;
};

Result<> writeTable(Connection& database, const TableSpec& spec, const std::vector<Row>& wanted,
                    Modifications& modifications) {
    const QStringList key = spec.names(spec.keys);
    QMap<QString, Row> stored;
    Result<> done = database.select({spec.id}, [&](const Row& row) { stored[identityOf(row, key)] = row; });
    for (Row row : wanted) {
        const Row before = stored.take(identityOf(row, key));
        for (const QString& column : spec.id == Table::Signal && !before.isEmpty() ? kRuleColumns : QStringList())
            row[column] = before.value(column);
        if (!done || asStored(spec, row) == before) continue;
        done = remove(database, spec, row).and_then([&] { return database.insert(spec.id, row); });
        modifications.add(spec.id, row, before.isEmpty() ? AddedAlone : ChangedAlone);
    }
    for (const Row& gone : std::as_const(stored)) {
        done = done.and_then([&] { return remove(database, spec, gone); });
        modifications.add(spec.id, gone, Deleted);
    }
    return done;
}

/// Applies one row of NodeUpdate, and gives the number of points that it changed.
Result<size_t> carryOut(Connection& database, const Row& update, Modifications& modifications) {
    const std::optional<Tid> id = tidIn(textIn(update, "UpdateData"));
    const QString column = kRuleColumns.value(update.value("UpdateType", -1).toInt());
    const std::optional<double> value = numberIn(update, "UpdateValue");
    if (!id || column.isEmpty() || !value || *value < 0 || (column == u"StaticVal" && value != 0 && value != 1))
        return 0;
    const Scope scope{.site = id->site,
                      .device = id->device,
                      .signal = id->signal,
                      .number = id->signal.isEmpty() ? QString() : id->key().number};
    const auto points = browse(database, Table::Signal, scope);
    const auto where = conditionOf(database, Table::Signal, scope);
    if (!points || !where) return failure(points ? where.error() : points.error());
    if (points->rows.empty()) return 0;
    const Table level = id->device.isEmpty() ? Table::Site : Table::Device;
    if (id->signal.isEmpty()) modifications.add(level, {{"SiteID", id->site}, {"DeviceID", id->device}}, ChangedAlone);
    for (const Row& point : points->rows) modifications.add(Table::Signal, point, ChangedAlone);
    return database
        .run("UPDATE " + database.nameOf(Table::Signal) + " SET " + database.nameOf(Table::Signal, column) + " = ?" +
                 where->sql(),
             QVariantList{toDriver(*value, *specOf(Table::Signal).find(column))} + where->values)
        .map([&] { return points->rows.size(); });
}

}  // namespace

Configuration configurationOf(const SiteSource& source) {
    Configuration all;
    QSet<QString> listed;
    const auto add = [&](Table table, Row row, const Row& place) {
        row.insert(place);
        row["SCID"] = source.sc;
        const QString identity = specOf(table).name + identityOf(row, specOf(table).names(specOf(table).keys));
        if (!listed.contains(identity)) all[table].push_back(row);
        listed << identity;
    };
    add(Table::Area, {{"AreaID", 1}, {"LastAreaID", 0}, {"AreaName", source.chinese ? "演示区域" : "Demo area"}}, {});
    for (const auto& [id, device] : source.settings.devices) {
        const Fields& f = device.fields;
        Row place{{"SiteID", f.text(Role::SiteId)}};
        add(Table::Site,
            {{"SiteName", f.text(Role::SiteName)},
             {"SiteDesc", source.chinese ? "模拟站点" : "A simulated site"},
             {"Longitude", 0},
             {"Latitude", 0},
             {"NodeFeatures", kLte},
             {"SiteType", kBaseStation},
             {"AreaID", 1}},
            place);
        add(Table::Room,
            {{"RoomID", f.text(Role::RoomId)},
             {"RoomType", kShelter},
             {"RoomName", f.text(Role::RoomName)},
             {"RoomDesc", ""}},
            place);
        place["DeviceID"] = id;
        add(Table::Device,
            {{"RoomID", f.text(Role::RoomId)},
             {"DeviceName", f.text(Role::DeviceName)},
             {"DeviceDesc", f.text(Role::Description)},
             {"DeviceType", f.text(Role::DeviceType).rightJustified(2, '0', true)},
             {"Productor", f.text(Role::Brand)},
             {"Version", f.text(Role::Version)},
             {"BeginRunTime", f.text(Role::InServiceSince).left(19)},
             {"DeviceModel", f.text(Role::Model)},
             {"LocateNeStatus", kInService}},
            place);
        for (const Setting& point : device.points) add(Table::Signal, signalRow(source, point), place);
    }
    return all;
}

Result<> writeConfiguration(Connection& database, const Configuration& wanted, WallTime now) {
    Modifications modifications;
    for (const TableSpec& spec : tables()) {
        if (spec.keys == 0) continue;
        const auto rows = wanted.find(spec.id);
        if (auto written =
                writeTable(database, spec, rows == wanted.end() ? std::vector<Row>() : rows->second, modifications);
            !written)
            return written;
    }
    return modifications.write(database, now);
}

Result<QStringList> takeUpdates(Connection& database, const QString& sc, WallTime now) {
    const auto updates = database.rows({.table = Table::NodeUpdate, .order = {"Id"}});
    if (!updates) return failure(updates.error());
    QStringList sentences;
    Modifications modifications;
    const auto take = [&](const Row& update) {
        return carryOut(database, update, modifications)
            .and_then([&](size_t points) {
                const QString asked = QStringList{textIn(update, "UpdateData"),
                                                  kRuleColumns.value(update.value("UpdateType", -1).toInt(),
                                                                     textIn(update, "UpdateType")),
                                                  textIn(update, "UpdateValue")}
                                          .join(' ');
                sentences << singleLine(
                    points ? Tr::tr("NodeUpdate carried out: %1").arg(asked)
                           : Tr::tr("NodeUpdate names no point or no valid value, and was dropped: %1").arg(asked));
                // The row is deleted in any case, so one that could not be applied is recorded as an event.
                return points ? Result<>()
                              : database.insert(Table::Event, {{"SCID", sc},
                                                               {"EventName", "NodeUpdate"},
                                                               {"EventTime", now.toString()},
                                                               {"OperateDesc", sentences.back()}});
            })
            .and_then([&] {
                return database.run("DELETE FROM " + database.nameOf(Table::NodeUpdate) + " WHERE " +
                                        database.nameOf(Table::NodeUpdate, "Id") + " = ?",
                                    {update["Id"].toLongLong()});
            });
    };
    const auto takeAll = [&] {
        Result<> done;
        for (const Row& update : *updates) done = done.and_then([&] { return take(update); });
        return done.and_then([&] { return modifications.write(database, now); });
    };
    return (updates->empty() ? Result<>() : database.inTransaction(takeAll)).map([&] { return sentences; });
}

}  // namespace fsuscope::scdb
