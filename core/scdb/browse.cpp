#include "core/scdb/browse.h"

#include "core/base/tr.h"
#include "core/scdb/alarm_rows.h"
#include "core/scdb/node_rows.h"

namespace fsuscope::scdb {
namespace {

QString anyOf(const QString& column, qsizetype count) {
    return column + " IN (" + QStringList(count, "?").join(", ") + ')';
}

/// An ID may be stored with its padding, and a number without its zeros.
QVariantList spellingsOf(const QString& text, const Column& column) {
    QStringList all{text};
    if (column.name == std::string_view("SignalNumber")) {
        const QString full = PointKey::normalNumber(text);
        all << full;
        for (qsizetype zeros = 1; zeros < full.size() && full[zeros - 1] == '0'; ++zeros) all << full.mid(zeros);
    }
    for (const QString& each : QStringList(all)) {
        for (qsizetype size = each.size() + 1; size <= column.size; ++size) all << each.leftJustified(size);
    }
    all.removeDuplicates();
    return {all.begin(), all.end()};
}

class ConditionMaker {
public:
    ConditionMaker(Connection& database, Table table) : database_(database), table_(table) {}

    Result<Condition> result() const {
        return fault_.map([this] { return condition_; });
    }

    bool specifies(const char* column) const { return specOf(table_).find(column); }

    void equals(const char* column, const QString& text) {
        if (text.isEmpty() || !specifies(column)) return;
        const QVariantList spellings = spellingsOf(text, *specOf(table_).find(column));
        const QString name = nameOf(column);
        const bool unnumbered = column == std::string_view("SignalNumber") && spellings.contains("0");
        condition_.add(unnumbered ? '(' + anyOf(name, spellings.size()) + " OR " + name + " IS NULL)"
                                  : anyOf(name, spellings.size()),
                       spellings);
    }

    void among(const char* column, const std::vector<qint64>& numbers) {
        QStringList digits;
        for (const qint64 number : numbers) digits << QString::number(number);
        condition_.add(nameOf(column) + " IN ('" + digits.join("', '") + "')", {});
    }

    void compares(const char* column, const char* sign, const std::optional<WallTime>& time) {
        if (time && column) condition_.add(nameOf(column) + sign + '?', {time->toString()});
    }

    /// Requires `column` to match a row of another table that meets the conditions of `other`.
    void within(const char* column, ConditionMaker other) {
        const QString inner = other.nameOf(column);
        if (!other.fault_) fault_ = other.fault_;
        condition_.add(nameOf(column) + " IN (SELECT " + inner + " FROM " + database_.nameOf(other.table_) +
                           other.condition_.sql() + ')',
                       other.condition_.values);
    }

private:
    QString nameOf(const char* column) {
        if (fault_) fault_ = database_.need(table_, {column});
        return database_.comparable(table_, column);
    }

    Connection& database_;
    Table table_;
    Condition condition_;
    Result<> fault_;
};

Result<std::vector<qint64>> areasIn(Connection& database, const Scope& scope) {
    bool numeric = false;
    std::vector<qint64> areas{scope.area.toLongLong(&numeric)};
    if (!numeric) return failure(Tr::tr("An area's ID is a number, not \"%1\".").arg(scope.area));
    if (!scope.withSubAreas) return areas;
    return browse(database, Table::Area, {scope.sc}).map([&](const Page& all) {
        for (size_t i = 0; i < areas.size(); ++i) {
            for (const Row& row : all.rows) {
                const qint64 id = textIn(row, "AreaID").toLongLong();
                if (textIn(row, "LastAreaID").toLongLong() == areas[i] && std::ranges::count(areas, id) == 0)
                    areas.push_back(id);
            }
        }
        return areas;
    });
}

}  // namespace

const std::vector<Listing>& listings() {
    static const std::vector<Listing> all{
        {Table::Area, "areas", "db-area", QT_TRANSLATE_NOOP("Tr", "Areas"), {"AreaID", "AreaName", "LastAreaID"}},
        {Table::Site,
         "sites",
         "db-site",
         QT_TRANSLATE_NOOP("Tr", "Sites"),
         {"SiteID", "SiteName", "SiteType", "NodeFeatures", "AreaID", "SiteDesc"}},
        {Table::Room,
         "rooms",
         "db-room",
         QT_TRANSLATE_NOOP("Tr", "Rooms"),
         {"SiteID", "RoomID", "RoomType", "RoomName"}},
        {Table::Device,
         "devices",
         "db-device",
         QT_TRANSLATE_NOOP("Tr", "Devices"),
         {"DeviceID", "DeviceName", "DeviceModel", "Productor", "LocateNeStatus", "SiteID"}},
        {Table::Signal,
         "signals",
         "db-signal",
         QT_TRANSLATE_NOOP("Tr", "Point list"),
         {"DeviceName", "SignalName", "Type", "AlarmLevel", "Threshold", "SignalID", "SignalNumber", "SiteID"}},
        {Table::ActiveAlarm,
         "active-alarms",
         "db-active-alarm",
         QT_TRANSLATE_NOOP("Tr", "Active alarms"),
         {"AlarmTime", "AlarmLevel", "DeviceName", "AlarmDesc", "SignalID", "SerialNo", "SiteID"}},
        {Table::PastAlarm,
         "past-alarms",
         "db-past-alarm",
         QT_TRANSLATE_NOOP("Tr", "Past alarms"),
         {"StartTime", "EndTime", "AlarmLevel", "DeviceName", "AlarmDesc", "SignalID", "SiteID"}},
        {Table::History,
         "history",
         "db-history",
         QT_TRANSLATE_NOOP("Tr", "Stored values"),
         {"UpdateTime", "DeviceName", "SignalName", "Value", "Describe", "SignalID", "SiteID"}},
        {Table::Statistic,
         "statistics",
         "db-statistic",
         QT_TRANSLATE_NOOP("Tr", "Hourly statistics"),
         {"BeginTime", "DeviceName", "SignalName", "MinValue", "AvgValue", "MaxValue", "SiteID"}},
        {Table::Event,
         "events",
         "db-event",
         QT_TRANSLATE_NOOP("Tr", "Operations"),
         {"EventTime", "EventName", "UserName", "DeviceName", "SignalName", "OperateDesc"}},
        {Table::NodeModify,
         "node-changes",
         "db-node-change",
         QT_TRANSLATE_NOOP("Tr", "Configuration changes"),
         {"ModifyTime", "ModifyType", "Type", "DeviceName", "SignalName", "ModifyData"}},
        {Table::NodeUpdate,
         "node-updates",
         "db-node-update",
         QT_TRANSLATE_NOOP("Tr", "The upper SC's updates"),
         {"UpdateTime", "UpdateType", "UpdateValue", "DeviceName", "SignalName", "UpdateData"}},
    };
    return all;
}

const Column& Listing::column(const char* wanted) const {
    const Column* own = specOf(table).find(wanted);
    return own ? *own : *specOf(wanted == std::string_view("DeviceName") ? Table::Device : Table::Signal).find(wanted);
}

void addNames(Connection& database, std::vector<Row>& rows) {
    constexpr qsizetype kMostSites = 50;
    QSet<QString> sites;
    QHash<PointKey, Row> known;
    for (Row& row : rows) {
        const QString site = textIn(row, "SiteID");
        const PointKey key = keyIn(row).relayedFrom(site);
        if (!row.contains("DeviceID")) continue;
        if (!sites.contains(site) && sites.size() < kMostSites && !site.isEmpty()) {
            sites << site;
            for (const Table table : {Table::Device, Table::Signal}) {
                const Page all = browse(database, table, {.site = site}).value_or(Page());
                for (const Row& each : all.rows) known[keyIn(each).relayedFrom(site)] = each;
            }
        }
        const Row point = known.value(key);
        const auto fill = [&](const char* column, const Row& from, const QString& otherwise) {
            if (textIn(row, column).isEmpty())
                row[column] = textIn(from, column).isEmpty() ? otherwise : textIn(from, column);
        };
        fill("DeviceName", known.value({key.device, {}, "000"}), textIn(row, "DeviceID"));
        if (key.signal.isEmpty()) continue;
        fill("SignalName", point, key.signal + '.' + key.number);
        fill("Describe", point, {});
    }
}

Result<Condition> conditionOf(Connection& database, Table table, const Scope& scope) {
    ConditionMaker maker(database, table);
    if (database.has(table, "SCID")) maker.equals("SCID", scope.sc);
    maker.equals("SiteID", scope.site);
    maker.equals("RoomID", scope.room);
    maker.equals("DeviceID", scope.device);
    maker.equals("SignalID", scope.signal);
    maker.equals("SignalNumber", scope.number);
    maker.compares(specOf(table).time, " >= ", scope.from);
    maker.compares(specOf(table).time, " <= ", scope.to);
    if (!scope.room.isEmpty() && !maker.specifies("RoomID") && maker.specifies("DeviceID")) {
        ConditionMaker devices(database, Table::Device);
        devices.equals("SiteID", scope.site);
        devices.equals("RoomID", scope.room);
        maker.within("DeviceID", devices);
        maker.within("SiteID", devices);
    }
    if (scope.area.isEmpty()) return maker.result();
    return areasIn(database, scope).and_then([&](const std::vector<qint64>& areas) {
        ConditionMaker sites(database, Table::Site);
        (maker.specifies("AreaID") ? maker : sites).among(table == Table::Area ? "LastAreaID" : "AreaID", areas);
        if (!maker.specifies("AreaID")) maker.within("SiteID", sites);
        return maker.result();
    });
}

Result<Page> browse(Connection& database, Table table, const Scope& scope, qint64 offset, qint64 size) {
    const TableSpec& spec = specOf(table);
    if (spec.node) return browseNodes(database, table, scope, offset, size);
    const auto standing = [&](AlarmRows paired) {
        paired.standing.erase(paired.standing.begin(),
                              paired.standing.begin() + std::min<qint64>(offset, std::ssize(paired.standing)));
        return std::move(paired.standing);
    };
    const auto stored = [&](const Condition& where) {
        return database.rows(
            {.table = table,
             .where = where,
             .order = spec.keys ? spec.names(spec.keys) : QStringList{database.has(table, "Id") ? "Id" : spec.time},
             .descending = spec.keys == 0,
             .offset = offset,
             .limit = size ? size + 1 : 0});
    };
    auto rows = table == Table::ActiveAlarm ? pairAlarms(database, scope).map(standing)
                                            : conditionOf(database, table, scope).and_then(stored);
    if (!rows) return failure(rows.error());
    const bool more = size > 0 && std::ssize(*rows) > size;
    if (more) rows->resize(static_cast<size_t>(size));
    return Page{std::move(*rows), more};
}

Result<QHash<PointKey, int>> typesOf(Connection& database, const QString& site) {
    return browse(database, Table::Signal, {.site = site}).map([&](const Page& page) {
        QHash<PointKey, int> types;
        for (const Row& row : page.rows) {
            if (const auto type = numberIn(row, "Type"); type >= 0 && type <= 4)
                types[keyIn(row).relayedFrom(site)] = static_cast<int>(*type);
        }
        return types;
    });
}

}  // namespace fsuscope::scdb
