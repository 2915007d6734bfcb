#include "core/store/sample_table.h"

#include <algorithm>

#include "core/site/alarm_book.h"

namespace fsuscope::store {

namespace {

constexpr qint64 kClockSlackMs = 86'400'000;  // The unit's clock may have been set since.
const std::string kHistory = "SELECT point, sampled_at, at, value, text, quality, message FROM history ";

Reading historicReading(const Query& row) {
    return {.value = row.isNull(3) ? std::nullopt : std::optional(row.real(3)),
            .text = row.text(4),
            .quality = static_cast<Quality>(row.integer(5)),
            .sampledAt = WallTime{row.integer(1)},
            .at = row.integer(2),
            .message = row.integer(6),
            .historic = true};
}

}  // namespace

qint64 SampleTable::storedIdOf(const PointKey& key) {
    return database_.number("SELECT id FROM points WHERE device = ? AND signal = ? AND number = ?", key.device,
                            key.signal, key.number);
}

qint64 SampleTable::idOf(const Sample& sample) {
    const PointKey& key = sample.key;
    const auto found = known_.constFind(key);
    if (found != known_.constEnd() && found->type == sample.type && found->alarmPoint == sample.alarmPoint)
        return found->id;
    const qint64 id = database_.number(
        "INSERT INTO points (device, signal, number, type, alarm_point) VALUES (?1, ?2, ?3, ?4, ?5) "
        "ON CONFLICT (device, signal, number) DO UPDATE SET type = ?4, alarm_point = ?5 RETURNING id",
        key.device, key.signal, key.number, sample.type, sample.alarmPoint);
    known_.insert(key, {id, sample.type, sample.alarmPoint});
    return id;
}

void SampleTable::append(const std::vector<Sample>& samples) {
    if (samples.empty()) return;
    if (!unfolded_) unfolded_ = database_.number("SELECT sum(count) FROM batches");
    std::vector<PointReading> readings;
    readings.reserve(samples.size());
    for (const Sample& sample : samples) readings.push_back({idOf(sample), sample.reading});
    database_.run("INSERT INTO batches (count, readings) VALUES (?, ?)", readings.size(), packReadings(readings));
    *unfolded_ += static_cast<qint64>(readings.size());
    if (*unfolded_ >= kFoldAt) fold();
}

void SampleTable::addHistory(const std::vector<Sample>& samples) {
    QHash<PointKey, qint64> ids;
    for (const Sample& sample : samples) {
        qint64& id = ids[sample.key];
        if (id == 0) id = storedIdOf(sample.key);  // What the unit said of its type stands.
        if (id == 0) id = idOf(sample);
        const Reading& r = sample.reading;
        database_.run("INSERT OR IGNORE INTO history VALUES (?, ?, ?, ?, ?, ?, ?)", id,
                      r.sampledAt.value_or(WallTime()).seconds, r.at, r.value, r.text, r.quality, r.message);
    }
}

std::vector<Sample> SampleTable::lacking(std::vector<Sample> samples) {
    QHash<PointKey, std::vector<Sample*>> byPoint;
    for (Sample& sample : samples) byPoint[sample.key].push_back(&sample);
    QHash<qint64, QSet<qint64>> unfolded;
    if (!samples.empty())
        forEachUnfolded(
            [&](PointReading& r) { unfolded[r.point] << r.reading.sampledAt.value_or(WallTime()).seconds; });

    for (auto point = byPoint.begin(); point != byPoint.end(); ++point) {
        // A signal's only point may be 001 in its files and 000 in its messages, or the other way round.
        PointKey key = point.key();
        const PointKey twin{key.device, key.signal, key.number == u"000" ? "001" : "000"};
        if (alarmKey(key).number == u"000" && storedIdOf(key) == 0 && storedIdOf(twin) != 0 && !byPoint.contains(twin))
            key = twin;
        const qint64 id = storedIdOf(key);

        const auto [first, last] =
            std::ranges::minmax(*point, {}, [](const Sample* sample) { return sample->reading.at; });
        QSet<qint64> known = unfolded.value(id);
        for (Query row =
                 database_.query("SELECT readings FROM blocks WHERE point = ? AND last_at >= ? AND first_at <= ?", id,
                                 first->reading.at - kClockSlackMs, last->reading.at + kClockSlackMs);
             row.next();) {
            for (const PointReading& r : unpackReadings(row.blob(0)))
                known << r.reading.sampledAt.value_or(WallTime()).seconds;
        }
        for (Sample* sample : *point) {
            const qint64 time = sample->reading.sampledAt.value_or(WallTime()).seconds;
            const bool had =
                known.contains(time) ||
                database_.number("SELECT 1 FROM history WHERE point = ? AND sampled_at = ?", id, time) != 0;
            known << time;
            sample->key = had ? PointKey() : key;
        }
    }
    std::erase_if(samples, [](const Sample& sample) { return sample.key == PointKey(); });
    return samples;
}

void SampleTable::forEachUnfolded(const std::function<void(PointReading&)>& visit) {
    for (Query row = database_.query("SELECT readings FROM batches ORDER BY id"); row.next();) {
        for (PointReading& reading : unpackReadings(row.blob(0))) visit(reading);
    }
}

void SampleTable::putBlock(std::optional<qint64> id, qint64 fold, const std::vector<PointReading>& readings) {
    std::optional<double> lowest;
    std::optional<double> highest;
    Span span{readings.front().reading.at, readings.front().reading.at};
    for (const auto& [point, reading] : readings) {
        span = {std::min(span.from, reading.at), std::max(span.to, reading.at)};
        if (!reading.value || reading.quality == Quality::Invalid) continue;
        lowest = std::min(lowest.value_or(*reading.value), *reading.value);
        highest = std::max(highest.value_or(*reading.value), *reading.value);
    }
    database_.run("INSERT OR REPLACE INTO blocks VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", id, fold, readings.front().point,
                  span.from, span.to, readings.size(), lowest, highest, packReadings(readings));
}

void SampleTable::fold() {
    std::map<qint64, std::vector<PointReading>> byPoint;
    forEachUnfolded([&](PointReading& reading) { byPoint[reading.point].push_back(std::move(reading)); });
    const qint64 fold = database_.number("SELECT fold FROM blocks ORDER BY id DESC LIMIT 1") + 1;
    for (const auto& [point, readings] : byPoint) putBlock(std::nullopt, fold, readings);
    database_.run("DELETE FROM batches");
    unfolded_ = 0;
}

void SampleTable::forget() {
    known_.clear();
    unfolded_.reset();
}

void SampleTable::trim(Span keep) {
    fold();
    database_.run("DELETE FROM blocks WHERE last_at < ? OR first_at > ?", keep.from, keep.to);
    database_.run("DELETE FROM history WHERE at NOT BETWEEN ? AND ?", keep.from, keep.to);
    std::vector<std::tuple<qint64, qint64, QByteArray>> straddling;
    for (Query row = database_.query("SELECT id, fold, readings FROM blocks WHERE first_at < ? OR last_at > ?",
                                     keep.from, keep.to);
         row.next();) {
        straddling.emplace_back(row.integer(0), row.integer(1), row.blob(2));
    }
    for (const auto& [id, fold, packed] : straddling) {
        std::vector<PointReading> readings = unpackReadings(packed);
        std::erase_if(readings, [&](const PointReading& r) { return !keep.contains(r.reading.at); });
        if (readings.empty()) {
            database_.run("DELETE FROM blocks WHERE id = ?", id);
        } else {
            putBlock(id, fold, readings);
        }
    }
}

std::vector<Reading> SampleTable::series(const PointKey& key) {
    const qint64 id = storedIdOf(key);
    std::vector<Reading> readings;
    for (Query row = database_.query("SELECT readings FROM blocks WHERE point = ? ORDER BY id", id); row.next();) {
        for (PointReading& stored : unpackReadings(row.blob(0))) readings.push_back(std::move(stored.reading));
    }
    forEachUnfolded([&](PointReading& stored) {
        if (stored.point == id) readings.push_back(std::move(stored.reading));
    });
    const size_t live = readings.size();
    for (Query row = database_.query(kHistory + "WHERE point = ?", id); row.next();)
        readings.push_back(historicReading(row));
    if (readings.size() > live) std::ranges::stable_sort(readings, {}, &Reading::at);
    return readings;
}

std::map<qint64, Sample> SampleTable::points() {
    std::map<qint64, Sample> all;
    for (Query row = database_.query("SELECT id, device, signal, number, type, alarm_point FROM points"); row.next();) {
        all[row.integer(0)] = {
            {row.text(1), row.text(2), row.text(3)}, static_cast<PointType>(row.integer(4)), row.integer(5) != 0};
    }
    return all;
}

std::vector<Sample> SampleTable::latest() {
    std::map<qint64, Reading> last;
    forEachUnfolded([&](PointReading& stored) { last[stored.point] = std::move(stored.reading); });
    std::vector<Sample> samples;
    for (auto& [id, sample] : points()) {
        if (!last.contains(id)) {
            Query row = database_.query("SELECT readings FROM blocks WHERE point = ? ORDER BY id DESC LIMIT 1", id);
            const auto readings = row.next() ? unpackReadings(row.blob(0)) : std::vector<PointReading>();
            Query historic = database_.query(kHistory + "WHERE point = ? ORDER BY sampled_at DESC LIMIT 1", id);
            if (readings.empty() && !historic.next()) continue;
            last[id] = readings.empty() ? historicReading(historic) : readings.back().reading;
        }
        sample.reading = last[id];
        samples.push_back(std::move(sample));
    }
    return samples;
}

void SampleTable::forEach(const std::function<bool(const Sample&)>& visit) {
    std::map<qint64, Sample> samples = points();
    std::vector<PointReading> readings;
    bool wanted = true;
    const auto flush = [&] {
        std::ranges::stable_sort(readings, {},
                                 [](const PointReading& r) { return std::pair(r.reading.message, r.reading.at); });
        for (size_t i = 0; wanted && i < readings.size(); ++i) {
            Sample& sample = samples[readings[i].point];
            sample.reading = std::move(readings[i].reading);
            wanted = visit(sample);
        }
        readings.clear();
    };
    for (Query row = database_.query(kHistory + "ORDER BY at, point"); wanted && row.next();) {
        Sample& sample = samples[row.integer(0)];
        sample.reading = historicReading(row);
        wanted = visit(sample);
    }
    qint64 fold = 0;
    for (Query row = database_.query("SELECT fold, readings FROM blocks ORDER BY id"); wanted && row.next();) {
        if (std::exchange(fold, row.integer(0)) != row.integer(0)) flush();
        std::ranges::move(unpackReadings(row.blob(1)), std::back_inserter(readings));
    }
    flush();
    forEachUnfolded([&](PointReading& stored) { readings.push_back(std::move(stored)); });
    flush();
}

}  // namespace fsuscope::store
