#include "core/scdb/fill/keeper.h"

#include "core/base/tr.h"
#include "core/scdb/alarm_rows.h"
#include "core/scdb/fill/ownership.h"

namespace fsuscope::scdb {
namespace {

// About a day of them. Beyond that, an outage costs the oldest history, and never an alarm.
constexpr size_t kMostWaiting = 100'000;

// One that was killed holds its database for this long.
constexpr Instant kHeldMs = 6000;

const QStringList kPointColumns{"SCID", "SiteID", "DeviceID", "SignalID", "SignalNumber"};

}  // namespace

Result<std::unique_ptr<Keeper>> Keeper::open(const Address& address, const QString& sc,
                                             const Configuration& configuration, WallTime now) {
    std::unique_ptr<Keeper> keeper(new Keeper(address, sc));
    if (const Result<> begun = keeper->begin(configuration, now); !begun) return failure(begun.error());
    return keeper;
}

Keeper::~Keeper() {
    if (!database_ || heldAt_ == 0) return;
    (void)readCounters(*database_).and_then([this](const Counters& counters) {
        return writeCounters(*database_, {counters.synNo, counters.serialNo});
    });
}

Result<> Keeper::begin(const Configuration& configuration, WallTime now) {
    Batch batch{now, configuration};
    return flush()
        .and_then([this] { return readCounters(*database_); })
        .and_then([this](const Counters& counters) -> Result<> {
            lastSerial_ = counters.serialNo;
            if (qAbs(systemNow() - counters.heldAt) >= kHeldMs) return {};
            return failure(
                Tr::tr("Another lower SC is filling %1. Stop it, or name another database.").arg(address_.toString()));
        })
        .and_then([this] { return browse(*database_, Table::History, {}, 0, 1); })
        .map([this](const Page& page) { hadHistory_ = !page.rows.empty(); })
        .and_then([this] { return pairAlarms(*database_, {}); })
        .and_then([&](const AlarmRows& earlier) {
            for (Row row : earlier.standing) {
                row.remove("Id");
                const QVariant began = std::exchange(row["AlarmTime"], now.toString());
                addEnd(row, began, batch);
            }
            waiting_.push_back(std::move(batch));
            return flush();
        });
}

Result<> Keeper::loadSignals() {
    return database_->rows({Table::Signal}).map([this](const std::vector<Row>& rows) {
        signals_.clear();
        for (const Row& row : rows) signals_[keyIn(row)] = row;
        if (!rows.empty()) site_ = textIn(rows.front(), "SiteID");
    });
}

Row Keeper::rowAbout(const PointKey& key, const QStringList& columns) const {
    const Row known = signals_.value(key, {{"SCID", sc_},
                                           {"SiteID", site_},
                                           {"DeviceID", key.device},
                                           {"SignalID", key.signal},
                                           {"SignalNumber", key.number}});
    Row row;
    for (const QString& column : kPointColumns + columns) row[column] = known.value(column);
    return row;
}

void Keeper::addSample(const Sample& sample, Batch& batch) {
    const Reading& reading = sample.reading;
    const auto rule = signals_.constFind(sample.key);
    if (rule == signals_.constEnd() || sample.alarmPoint || !reading.value || reading.quality == Quality::Invalid)
        return;
    const WallTime at = reading.sampledAt.value_or(batch.at);
    PointHistory& history = histories_[sample.key];
    if (history.keeps(*rule, *reading.value, at))
        batch.rows.emplace_back(Table::History, rowAbout(sample.key, {"Type"}))
            .second.insert({{"Value", *reading.value}, {"UpdateTime", at.toString()}});
    if (const auto figures = history.sumUp(*rule, *reading.value, at))
        batch.rows.emplace_back(Table::Statistic, rowAbout(sample.key, {})).second.insert(*figures);
}

void Keeper::addAlarm(const Alarm& alarm, Batch& batch) {
    const qint64 serial = alarm.serial.toLongLong();
    Row row = rowAbout(alarm.key, {"Type", "SignalName", "NMAlarmID"});
    row.insert({{"SerialNo", serial},
                {"AlarmTime", alarm.time.value_or(batch.at).toString()},
                {"AlarmLevel", alarm.level},
                {"AlarmStatus", "0"},
                {"AlarmDesc", alarm.text},
                {"AlarmValue", alarm.value ? QVariant(*alarm.value) : QVariant()},
                {"AlarmRemark", alarm.remark},
                {"EngineeringStatus", 0}});
    if (alarm.flag == AlarmFlag::Begin) {
        batch.rows.emplace_back(Table::ActiveAlarm, standing_[serial] = row);
        return;
    }
    const auto start = standing_.extract(serial);
    if (start) row["AlarmValue"] = start.mapped()["AlarmValue"];
    addEnd(row, start ? start.mapped()["AlarmTime"] : QVariant(), batch);
}

void Keeper::addEnd(Row end, const QVariant& began, Batch& batch) {
    end["AlarmStatus"] = "2";
    batch.rows.emplace_back(Table::ActiveAlarm, end);
    end["StartTime"] = began;
    end["EndTime"] = end["AlarmTime"];
    for (const char* column : {"AlarmTime", "AlarmStatus", "SynNo"}) end.remove(column);
    batch.rows.emplace_back(Table::PastAlarm, std::move(end));
}

Result<QStringList> Keeper::take(const News& news) {
    Batch batch{news.at, news.configuration};
    for (const Sample& sample : news.samples) addSample(sample, batch);
    for (const Alarm& alarm : news.alarms) addAlarm(alarm, batch);
    for (const Operation& each : news.operations)
        batch.rows.emplace_back(Table::Event, rowAbout(each.key, {}))
            .second.insert({{"EventName", each.name},
                            {"UserName", each.user},
                            {"EventTime", news.at.toString()},
                            {"OperateDesc", each.text}});
    if (batch.configuration || !batch.rows.empty() || (waiting_.empty() && qAbs(systemNow() - heldAt_) > kHeldMs / 3))
        waiting_.push_back(std::move(batch));
    if (waiting_.size() > kMostWaiting) {
        const auto onlyHistory = [](const Batch& b) {
            return !b.configuration &&
                   std::ranges::all_of(b.rows, [](const auto& row) { return row.first == Table::History; });
        };
        if (const auto oldest = std::ranges::find_if(waiting_, onlyHistory); oldest != waiting_.end())
            waiting_.erase(oldest);
    }

    const auto updates = flush()
                             .and_then([&] { return takeUpdates(*database_, sc_, news.at); })
                             .and_then([this](const QStringList& found) {
                                 return (found.isEmpty() ? Result<>() : loadSignals()).map([&] { return found; });
                             });
    if (!updates) database_.reset();
    return updates;
}

Result<> Keeper::syncAlarms() {
    Batch batch{.clearsAlarms = true};
    for (const auto& each : standing_) batch.rows.emplace_back(Table::ActiveAlarm, each.second);
    // This batch is not queued for a retry, because the upper SC is told that it failed.
    return flush().and_then([&] { return write(batch); });
}

Result<> Keeper::flush() {
    if (!database_) {
        auto opened = openOwn(address_);
        if (!opened) return failure(opened.error());
        database_ = std::move(*opened);
    }
    while (!waiting_.empty()) {
        if (const Result<> written = write(waiting_.front()); !written) return written;
        const bool configured = waiting_.front().configuration.has_value();
        waiting_.pop_front();
        if (const Result<> loaded = configured ? loadSignals() : Result<>(); !loaded) return loaded;
    }
    return {};
}

Result<> Keeper::write(const Batch& batch) {
    Connection& database = *database_;
    const auto writeAll = [&](Counters counters) {
        Result<> done = batch.configuration ? writeConfiguration(database, *batch.configuration, batch.at) : Result<>();
        if (done && batch.clearsAlarms) done = database.run("DELETE FROM " + database.nameOf(Table::ActiveAlarm));
        for (const auto& [table, given] : batch.rows) {
            Row row = given;
            if (table == Table::ActiveAlarm) {
                row["SynNo"] = ++counters.synNo;
                counters.serialNo = std::max(counters.serialNo, row["SerialNo"].toLongLong());
            }
            if (done) done = database.insert(table, row);
        }
        counters.heldAt = heldAt_ = systemNow();
        return done.and_then([&] { return writeCounters(database, counters); });
    };
    return database.inTransaction([&] { return readCounters(database).and_then(writeAll); });
}

}  // namespace fsuscope::scdb
