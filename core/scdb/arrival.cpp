#include "core/scdb/arrival.h"

#include <cmath>
#include <set>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/dictionaries.h"
#include "core/scdb/browse.h"

namespace fsuscope::scdb {
namespace {

using Kind = Gap::Kind;
using State = Gap::State;

/// Rows by point, taking 000 and 001 for each other where only one is there.
class PointRows {
public:
    explicit PointRows(const std::vector<Row>& rows) {
        for (const Row& row : rows) rows_.emplace(keyIn(row), row);
    }

    const Row* claim(const PointKey& key, bool twinToo) {
        auto found = rows_.find(key);
        if (found == rows_.end() && twinToo && alarmKey(key).number == u"000")
            found = rows_.find({key.device, key.signal, key.number == u"001" ? "000" : "001"});
        if (found == rows_.end()) return nullptr;
        claimed_.insert(found->first);
        return &found->second;
    }

    std::vector<Row> unclaimed() const {
        std::vector<Row> left;
        for (const auto& [key, row] : rows_) {
            if (!claimed_.contains(key)) left.push_back(row);
        }
        return left;
    }

private:
    std::map<PointKey, Row> rows_;
    std::set<PointKey> claimed_;
};

class Comparison {
public:
    Comparison(const Site& unit, const QStringList& only, Arrival& out) : unit_(unit), only_(only), out_(out) {}

    void devices(const std::vector<Row>& rows) {
        std::set<QString> own;
        for (const auto& each : unit_.settings().devices) own.insert(each.first);
        for (const Point& point : unit_.points()) {
            if (isUnitPoint(point.key)) own.insert(point.key.device);
        }
        std::erase_if(own, [this](const QString& id) { return !wanted({id}); });
        out_.devices = static_cast<int>(own.size());
        for (const Row& row : rows) {
            const QString id = textIn(row, "DeviceID");
            if (own.contains(id)) {
                shared_.insert(id);
            } else if (wanted({id})) {
                out_.gaps.push_back({Kind::Device, State::Extra, {id}, textIn(row, "DeviceName")});
            }
        }
        for (const QString& id : own) {
            if (!shared_.contains(id)) out_.gaps.push_back({Kind::Device, State::Missing, {id}, unit_.deviceName(id)});
        }
    }

    void points(PointRows rows) {
        for (const Point& point : unit_.points()) {
            if (!wanted(point.key)) continue;
            const bool hasThreshold = point.threshold && point.level != 0;
            ++out_.points;
            out_.thresholds += hasThreshold;
            if (!shared_.contains(point.key.device)) continue;  // The missing device is reported, not each point.
            const Point* twin =
                unit_.point({point.key.device, point.key.signal, point.key.number == u"001" ? "000" : "001"});
            const Row* row = rows.claim(point.key, !twin || !twin->latest || !point.latest);
            if (!row) add(Kind::Point, State::Missing, point.key);
            if (row && hasThreshold) compare(Kind::Threshold, point.key, *point.threshold, numberIn(*row, "Threshold"));
            if (row && point.level != 0) compare(Kind::Level, point.key, point.level, numberIn(*row, "AlarmLevel"));
        }
        for (const Row& row : rows.unclaimed()) {
            if (shared_.contains(keyIn(row).device))
                out_.gaps.push_back({Kind::Point, State::Extra, keyIn(row), textIn(row, "SignalName")});
        }
    }

    void alarms(PointRows rows) {
        QSet<PointKey> ended;
        for (const Episode& episode : unit_.episodes()) {
            const Alarm& alarm = episode.event();
            if (!episode.active()) ended << alarmKey(alarm.key);
            if (!episode.active() || !wanted(alarm.key)) continue;
            ++out_.alarms;
            if (!rows.claim(alarm.key, true))
                out_.gaps.push_back(
                    {Kind::Alarm, State::Missing, alarm.key, nameOf(alarm.key),
                     alarm.alreadyStanding ? Tr::tr("Alarm already standing") : alarm.shownTime().toString()});
        }
        for (const Row& row : rows.unclaimed()) {
            // An alarm counts as over only if the unit showed its end, because not every unit shows its standing
            // alarms.
            const Point* point = unit_.pointLike(keyIn(row));
            const bool over = ended.contains(alarmKey(keyIn(row))) ||
                              (point && point->alarmPoint && point->latest && point->latest->value == 0);
            if (over && wanted(keyIn(row)))
                add(Kind::Alarm, State::Extra, keyIn(row), Tr::tr("Normal"), cellIn(row, "AlarmTime"));
        }
    }

private:
    bool wanted(const PointKey& key) const {
        return isUnitPoint(key) && (only_.isEmpty() || only_.contains(key.device));
    }

    QString nameOf(const PointKey& key) const { return unit_.deviceName(key.device) + " · " + unit_.pointName(key); }

    void add(Kind kind, State state, const PointKey& key, sheet::Cell atUnit = {}, sheet::Cell inDatabase = {}) {
        out_.gaps.push_back({kind, state, key, nameOf(key), std::move(atUnit), std::move(inDatabase)});
    }

    void compare(Kind kind, const PointKey& key, double own, std::optional<double> stored) {
        if (!stored) return add(kind, State::Missing, key, own);
        // A Float column keeps six digits.
        if (std::abs(*stored - own) > 1e-5 * std::abs(own)) add(kind, State::Differs, key, own, *stored);
    }

    const Site& unit_;
    const QStringList& only_;
    Arrival& out_;
    QSet<QString> shared_;
};

}  // namespace

QString Gap::kindName() const {
    return QStringList{"site", "device", "point", "threshold", "level", "alarm"}.at(static_cast<int>(kind));
}

QString Gap::kindLabel() const {
    return QStringList{Tr::tr("Site"),      Tr::tr("Device"), Tr::tr("Point"),
                       Tr::tr("Threshold"), Tr::tr("Level"),  Tr::tr("Alarm")}
        .at(static_cast<int>(kind));
}

QString Gap::stateName() const {
    return QStringList{"missing", "differs", "extra"}.at(static_cast<int>(state));
}

QString Gap::stateLabel() const {
    if (kind == Kind::Alarm && state == State::Extra) return Tr::tr("Its end never arrived");
    return QStringList{Tr::tr("Never arrived"), Tr::tr("Differs"), Tr::tr("Only in the database")}.at(
        static_cast<int>(state));
}

QString Arrival::summary() const {
    return Tr::tr("Site %1. Looked for: devices %2, points %3, thresholds %4, active alarms %5.")
               .arg(site, QString::number(devices), QString::number(points), QString::number(thresholds),
                    QString::number(alarms)) +
           ' ' + (gaps.empty() ? Tr::tr("The database has them all.") : Tr::tr("Differences: %1.").arg(gaps.size()));
}

QStringList Arrival::headers() {
    return {Tr::tr("Result"),          Tr::tr("Type"),     Tr::tr("Name"), Tr::tr("At the unit"),
            Tr::tr("In the database"), Tr::tr("DeviceID"), Tr::tr("ID"),   Tr::tr("SignalNumber")};
}

std::vector<sheet::Row> Arrival::rows() const {
    std::vector<sheet::Row> all;
    for (const Gap& gap : gaps)
        all.push_back({gap.stateLabel(), gap.kindLabel(), singleLine(gap.name), gap.atUnit, gap.inDatabase,
                       gap.key.device, gap.key.signal, gap.key.number});
    return all;
}

Result<Arrival> checkArrival(Connection& database, const Site& unit, QString siteId, const QStringList& devices) {
    if (unit.settings().devices.empty() && std::ranges::none_of(unit.points(), isUnitPoint, &Point::key))
        return failure(Tr::tr("Nothing has been read from a unit, so there is nothing to compare."));
    if (siteId.isEmpty()) siteId = unit.siteId();
    if (siteId.isEmpty()) return failure(Tr::tr("The unit does not say which site it is at. Give the site's ID."));
    std::map<Table, std::vector<Row>> rows;
    for (const Table table : {Table::Site, Table::Device, Table::Signal, Table::ActiveAlarm}) {
        auto page = browse(database, table, {.site = siteId});
        if (!page) return failure(page.error());
        rows[table] = std::move(page->rows);
    }
    Arrival arrival{siteId};
    if (rows[Table::Site].empty())
        arrival.gaps.push_back({Kind::Site, State::Missing, {}, (siteId + ' ' + unit.siteName()).trimmed()});
    Comparison comparison(unit, devices, arrival);
    comparison.devices(rows[Table::Device]);
    comparison.points(PointRows(rows[Table::Signal]));
    comparison.alarms(PointRows(rows[Table::ActiveAlarm]));
    return arrival;
}

}  // namespace fsuscope::scdb
