#include "core/scdb/alarm_rows.h"

namespace fsuscope::scdb {

Result<AlarmRows> pairAlarms(Connection& database, const Scope& scope) {
    constexpr int kEnded = 2;  // A bit: an alarm that was acknowledged may end with 3.
    struct Seen {
        Row row;
        qint64 place;
        bool stands;
    };
    Scope allTimes = scope;
    allTimes.from = allTimes.to = std::nullopt;
    const auto where = database.need(Table::ActiveAlarm, {"SerialNo", "AlarmStatus"}).and_then([&] {
        return conditionOf(database, Table::ActiveAlarm, allTimes);
    });
    if (!where) return failure(where.error());

    AlarmRows paired;
    QHash<QString, Seen> alarms;
    qint64 place = 0;
    const Result<> read = database.select(
        {.table = Table::ActiveAlarm, .where = *where, .order = {"Id", "SynNo", "AlarmTime", "AlarmStatus"}},
        [&](Row row) {
            const int status = static_cast<int>(std::clamp(numberIn(row, "AlarmStatus").value_or(0), 0.0, 255.0));
            const QString identity = identityOf(row, {"SCID", "SerialNo", "SiteID", "DeviceID", "SignalID"});
            const auto known = alarms.find(identity);
            if (status & kEnded) {
                if (known == alarms.end()) paired.unstarted.push_back(std::move(row));
                alarms[identity] = {{}, 0, false};
            } else if (known == alarms.end() || (!known->stands && status == 0)) {
                alarms[identity] = {std::move(row), ++place, true};
            } else if (known->stands && status != 0) {
                known->row["AlarmStatus"] = row["AlarmStatus"];
            }
        });
    if (!read) return failure(read.error());

    std::map<qint64, Row, std::greater<>> standing;
    for (Seen& seen : alarms) {
        const auto time = WallTime::parse(textIn(seen.row, "AlarmTime"));
        if (seen.stands && !(time && (*time < scope.from || *time > scope.to.value_or(*time))))
            standing[seen.place] = std::move(seen.row);
    }
    for (auto& each : standing) paired.standing.push_back(std::move(each.second));
    return paired;
}

}  // namespace fsuscope::scdb
