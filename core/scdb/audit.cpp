#include "core/scdb/audit.h"

#include "core/base/findings/c_interface.h"
#include "core/base/text.h"
#include "core/scdb/alarm_rows.h"

namespace fsuscope::scdb {
namespace {

constexpr qsizetype kMostExamples = 5;
// 5.2.2: the upper SC deletes alarm rows after two days, but for the last of each point.
constexpr qint64 kKeptSeconds = 2 * 86400;

struct Offenders {
    qint64 count = 0;
    QStringList examples{};

    void add(const QString& example, qint64 more = 1) {
        count += more;
        if (examples.size() <= kMostExamples) examples << (examples.size() < kMostExamples ? example : "…");
    }

    void report(Findings& findings, const FindingId& id, const QStringList& between = {}) const {
        if (count > 0)
            findings.push_back(makeFinding(id, QStringList(QString::number(count)) << between << examples.join(", ")));
    }
};

struct Reference {
    Table child;
    Table parent;
    QStringList columns;
    QStringList parentColumns = columns;
};

std::vector<Reference> references() {
    const QStringList point{"SiteID", "DeviceID", "SignalID", "SignalNumber"};
    return {{Table::Area, Table::Area, {"LastAreaID"}, {"AreaID"}},
            {Table::Site, Table::Area, {"AreaID"}},
            {Table::Room, Table::Site, {"SiteID"}},
            {Table::Device, Table::Room, {"SiteID", "RoomID"}},
            {Table::Signal, Table::Device, {"SiteID", "DeviceID"}},
            {Table::ActiveAlarm, Table::Signal, point},
            {Table::PastAlarm, Table::Signal, point},
            {Table::History, Table::Signal, point},
            {Table::Statistic, Table::Signal, point},
            {Table::Event, Table::Signal, point}};
}

/// What cannot be checked for want of a table or a column is left out, since that want is a finding already.
class Audit {
public:
    Audit(Connection& database, const QString& site) : database_(database), scope_{.site = site} {}

    Result<Findings> run() {
        for (const TableSpec& spec : tables()) checkShape(spec);
        Result<> done =
            checkSite().and_then([this] { return checkNumbers(); }).and_then([this] { return checkEnds(); });
        for (const Reference& each : references()) done = done.and_then([&] { return checkOrphans(each); });
        return done.map([this] { return findings_; });
    }

private:
    void checkShape(const TableSpec& spec) {
        if (!database_.has(spec.id)) return findings_.push_back(makeFinding(finding::kScdbTableMissing, {spec.name}));
        if (const QString fault = database_.faultOf(spec.id); !fault.isEmpty())
            return findings_.push_back(makeFinding(finding::kScdbUnreadable, {spec.name, fault}));
        QStringList lacking = spec.names();
        lacking.removeIf([&](const QString& column) { return database_.has(spec.id, column); });
        if (lacking.removeOne("EngineeringStatus"))
            findings_.push_back(makeFinding(finding::kScdbNoEngineeringStatus, {spec.name}));
        if (!lacking.isEmpty())
            findings_.push_back(makeFinding(finding::kScdbColumnsMissing, {spec.name, lacking.join(", ")}));
    }

    Result<> checkSite() {
        if (!database_.need(Table::Site, {"SiteID"})) return {};
        return browse(database_, Table::Site, scope_, 0, 1).map([this](const Page& sites) {
            if (sites.rows.empty())
                findings_.push_back(scope_.site.isEmpty() ? makeFinding(finding::kScdbEmpty)
                                                          : makeFinding(finding::kScdbNoSite, {scope_.site}));
        });
    }

    bool isOld(const std::optional<WallTime>& time) const {
        return time && time->seconds < newest_.seconds - kKeptSeconds;
    }

    Result<> checkNumbers() {
        if (!database_.need(Table::ActiveAlarm, {"SynNo"})) return {};
        std::map<QString, std::map<qint64, std::optional<WallTime>>> numbers;
        Offenders repeated;
        const Result<> read = database_.select(
            {Table::ActiveAlarm, {"Id", "SCID", "SynNo", "AlarmTime"}, {}, {"Id"}}, [&](const Row& row) {
                const auto time = WallTime::parse(textIn(row, "AlarmTime"));
                // One wrong clock must not make every other row old.
                if (time && *time <= now_) newest_ = std::max(newest_, *time);
                bool numeric = false;
                const qint64 number = textIn(row, "SynNo").toLongLong(&numeric);
                if (!numeric || !numbers[textIn(row, "SCID")].emplace(number, time).second)
                    repeated.add("Id " + textIn(row, "Id") + " (" + textIn(row, "SynNo") + ')');
            });
        Offenders lost;
        Offenders pruned;
        for (const auto& [sc, seen] : numbers) {
            for (auto each = seen.begin(); each != seen.end() && std::next(each) != seen.end(); ++each) {
                const qint64 from = each->first + 1;
                const qint64 to = std::next(each)->first - 1;
                if (from > to) continue;
                const QString range = QString::number(from) + (from == to ? "" : "–" + QString::number(to));
                (isOld(each->second) ? pruned : lost)
                    .add(numbers.size() > 1 ? sc + ": " + range : range, to - from + 1);
            }
        }
        lost.report(findings_, finding::kScdbSynnoGap);
        pruned.report(findings_, finding::kScdbSynnoPruned);
        repeated.report(findings_, finding::kScdbSynnoRepeated);
        return read;
    }

    Result<> checkEnds() {
        if (!database_.need(Table::ActiveAlarm, {"SerialNo", "AlarmStatus", "SiteID"})) return {};
        const QStringList identity{"SiteID", "DeviceID", "SerialNo"};
        const auto paired = pairAlarms(database_, scope_);
        if (!paired || paired->unstarted.empty()) return paired.map([](const AlarmRows&) {});
        QHash<QString, std::optional<WallTime>> starts;
        for (const Row& end : paired->unstarted)
            starts[identityOf(end, identity)] = WallTime::parse(textIn(end, "AlarmTime"));
        const Result<> read =
            selectIfThere(Table::PastAlarm, identity + QStringList("StartTime"), false, [&](const Row& past) {
                const auto start = starts.find(identityOf(past, identity));
                if (start != starts.end() && past.contains("StartTime"))
                    *start = WallTime::parse(textIn(past, "StartTime"));
            });
        Offenders lone;
        Offenders pruned;
        for (const Row& end : paired->unstarted)
            (isOld(starts[identityOf(end, identity)]) ? pruned : lone).add("SerialNo " + textIn(end, "SerialNo"));
        lone.report(findings_, finding::kScdbEndWithoutStart);
        pruned.report(findings_, finding::kScdbStartPruned);
        return read;
    }

    Result<> checkOrphans(const Reference& r) {
        if (!database_.need(r.parent, r.parentColumns)) return {};
        const QStringList sc =
            database_.has(r.child, "SCID") && database_.has(r.parent, "SCID") ? QStringList("SCID") : QStringList();
        QSet<QString> parents;
        Offenders orphans;
        const auto judge = [&](const Row& row) {
            // The top area has no parent, and an event or a system alarm may be about no point.
            const bool none = (r.child == Table::Area && numberIn(row, "LastAreaID").value_or(0) == 0) ||
                              (r.parent == Table::Signal && keyIn(row).signal.isEmpty());
            if (!none && !parents.contains(identityOf(row, sc + r.columns)))
                orphans.add(identityOf(row, r.columns), row["Count"].toLongLong());
        };
        const Result<> read = selectIfThere(r.parent, sc + r.parentColumns, false, [&](const Row& row) {
                                  parents << identityOf(row, sc + r.parentColumns);
                              }).and_then([&] { return selectIfThere(r.child, sc + r.columns, true, judge); });
        const bool past = r.parent == Table::Signal && r.child != Table::ActiveAlarm;
        orphans.report(findings_, past ? finding::kScdbHistoryOrphans : finding::kScdbOrphans,
                       {specOf(r.child).name, specOf(r.parent).name});
        return read;
    }

    Result<> selectIfThere(Table table, const QStringList& columns, bool grouped,
                           const std::function<void(Row)>& take) {
        const Result<Condition> where = conditionOf(database_, table, scope_);
        if (!where || !database_.need(table, columns)) return {};
        return database_.select({.table = table, .columns = columns, .where = *where, .grouped = grouped}, take);
    }

    Connection& database_;
    Scope scope_;
    Findings findings_;
    WallTime now_{WallTime::local(systemNow()).seconds + 86400};  ///< With room for another zone.
    WallTime newest_;
};

}  // namespace

Result<Findings> audit(Connection& database, const QString& site) {
    return Audit(database, site).run();
}

}  // namespace fsuscope::scdb
