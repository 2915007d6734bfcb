#include "core/analysis/discharge/stretches.h"

#include <algorithm>

#include "core/base/median.h"

namespace fsuscope::discharge {
namespace {

constexpr double kNoiseAmperes = 1;
constexpr double kOffsetAmperes = 3;  // What a large string's sensor may read with no current.
// These are parts of the string's voltage.
constexpr double kMoved = 0.005;
constexpr double kRecovered = 0.025;  // More than it regains after the dip at the start of a discharge.
constexpr double kFloatBand = 0.03;
constexpr qint64 kDipLastsMs = 20 * kMinuteMs;
constexpr qint64 kLongestGapMs = 12 * 60 * kMinuteMs;

int directionOf(const Row& row) {
    return row.amperes >= kNoiseAmperes ? 1 : row.amperes <= -kNoiseAmperes ? -1 : 0;
}

/// After such a gap it is another discharge, for the string may have been charged meanwhile.
bool beginsAnew(const Row& before, const Row& row) {
    if (!row.afterGap) return false;
    return row.at - before.at > kLongestGapMs || (before.volts && row.volts > *before.volts * (1 + kRecovered));
}

/// One reading of zero, with the voltage unmoved, is a slip of the sensor.
bool isDropOut(const Rows& rows, size_t i, int direction) {
    if (i + 1 >= rows.size() || directionOf(rows[i]) != 0 || directionOf(rows[i + 1]) != direction) return false;
    return !rows[i].afterGap && !rows[i + 1].afterGap && rows[i].volts &&
           rows[i - 1].volts > *rows[i].volts * (1 - kMoved);
}

size_t endOfRun(const Rows& rows, size_t first) {
    const int direction = directionOf(rows[first]);
    size_t i = first + 1;
    while (i < rows.size() && !beginsAnew(rows[i - 1], rows[i]) &&
           (directionOf(rows[i]) == direction || isDropOut(rows, i, direction)))
        ++i;
    return i - 1;
}

double peakOf(const Rows& rows, const Stretch& run) {
    double peak = 0;
    for (size_t i = run.first; i <= run.last; ++i) peak = std::max(peak, qAbs(rows[i].amperes));
    return peak;
}

Stretch withoutOffset(const Rows& rows, Stretch run) {
    const double least = std::min(kOffsetAmperes, peakOf(rows, run) / 5);
    while (qAbs(rows[run.first].amperes) < least) ++run.first;
    while (qAbs(rows[run.last].amperes) < least) --run.last;
    return run;
}

std::optional<double> voltsBefore(const Rows& rows, size_t first) {
    return first > 0 && !rows[first].afterGap ? rows[first - 1].volts : std::nullopt;
}

enum class Trend { Falls, Flat, Charges };

Trend trendOf(const Rows& rows, const Stretch& run, std::optional<double> floatVoltage) {
    std::vector<double> volts;
    for (size_t i = run.first; i <= run.last; ++i) {
        if (rows[i].volts) volts.push_back(*rows[i].volts);
    }
    if (volts.empty()) return Trend::Flat;
    const double start = std::max(voltsBefore(rows, run.first).value_or(0), volts.front());
    const double late = *medianOf({volts.begin() + std::ssize(volts) / 2, volts.end()});
    // The step from boost down to float is no fall.
    const double from = floatVoltage ? std::min(start, *floatVoltage * (1 + kFloatBand)) : start;
    if (late < from * (1 - kMoved)) return Trend::Falls;
    const bool pastDip = rows[run.last].at - rows[run.first].at > kDipLastsMs && volts.back() >= late;
    const bool rises = late > start * (1 + (pastDip ? kMoved : kRecovered));
    return rises || (floatVoltage && late >= *floatVoltage) ? Trend::Charges : Trend::Flat;
}

/// From each peak of the voltage to the trough before it recovers, where that lies under `ceiling`.
/// Each begins with the first row under `onset`.
std::vector<Stretch> fallsIn(const Rows& rows, const Stretch& run, double onset, double ceiling, double leastFall) {
    std::vector<Stretch> falls;
    double peak = voltsBefore(rows, run.first).value_or(0);
    size_t top = run.first;  // The last row that was still at the peak, or else the first.
    std::optional<Stretch> fall;
    const auto close = [&](size_t last) {
        const double trough = *rows[fall->last].volts;
        if (trough < ceiling && trough < peak * (1 - leastFall)) falls.push_back({fall->first, last, run.sign});
        fall.reset();
    };
    for (size_t i = run.first; i <= run.last; ++i) {
        if (!rows[i].volts) continue;
        const double volts = *rows[i].volts;
        const bool anew = i > run.first && beginsAnew(rows[i - 1], rows[i]);
        if (fall && (anew || volts > *rows[fall->last].volts * (1 + kRecovered))) {
            close(fall->last);
            peak = 0;
        }
        if (fall) {
            if (volts <= *rows[fall->last].volts) fall->last = i;
        } else if (anew || volts >= peak) {
            peak = volts;
            top = i;
        } else if (volts < std::min(onset, peak * (1 - kMoved))) {
            // A string that was not on its charger at the peak was discharging already.
            fall = Stretch{peak < ceiling ? top : i, i};
        }
    }
    if (fall) close(run.last);
    return falls;
}

/// Where the current has the other sign, or none, a discharge looks like a charge but for its voltage.
std::vector<Stretch> toldByVoltage(const Rows& rows, Stretch run, std::optional<double> floatVoltage) {
    if (directionOf(rows[run.first]) < 0) run.sign = Stretch::Sign::Contrary;
    std::vector<Stretch> falls = floatVoltage ? fallsIn(rows, run, *floatVoltage, *floatVoltage, kMoved)
                                              : fallsIn(rows, run, qInf(), qInf(), 2 * kFloatBand);
    // The voltage may be read a poll before the current follows it.
    std::erase_if(falls, [&](const Stretch& f) { return f.last - f.first < 2 || peakOf(rows, f) < kOffsetAmperes; });
    // It began earlier, if the same current flowed while the voltage came down from float.
    const auto leadsIn = [&](size_t i) {
        return rows[i].volts && rows[i].volts < voltsBefore(rows, i) && !rows[i + 1].afterGap &&
               qAbs(rows[i].amperes - rows[i + 1].amperes) < qAbs(rows[i + 1].amperes) / 4;
    };
    for (Stretch& fall : falls) {
        while (fall.first > run.first && leadsIn(fall.first - 1)) --fall.first;
    }
    return falls;
}

/// A current with no sign runs on from a discharge into the recharge, which only the voltage shows. Shedding load
/// lifts the voltage too, but not to float, and then it falls again.
bool runsIntoCharge(const Rows& rows, const Stretch& run, std::optional<double> floatVoltage) {
    constexpr double kLifted = 0.04;
    double trough = qInf();
    double liftedTo = 0;
    bool climbs = false;
    for (size_t i = run.first; i <= run.last; ++i) {
        if (!rows[i].volts) continue;
        const double volts = *rows[i].volts;
        trough = std::min(trough, volts);
        const bool lifted = volts > trough * (1 + kLifted);
        if (lifted && liftedTo > 0 && floatVoltage && volts >= *floatVoltage) return true;
        if (!lifted || liftedTo == 0) liftedTo = lifted ? volts : 0;
        climbs = lifted && volts > liftedTo * (1 + kMoved);
    }
    return climbs;
}

}  // namespace

Stretches stretchesByCurrent(const Rows& rows, std::optional<double> floatVoltage) {
    Stretches all;
    for (size_t i = 0; i < rows.size(); ++i) {
        const int direction = directionOf(rows[i]);
        if (direction == 0) continue;
        const size_t last = endOfRun(rows, i);
        const Stretch run = withoutOffset(rows, {std::exchange(i, last), last});
        if (direction < 0 || runsIntoCharge(rows, run, floatVoltage)) {
            std::ranges::copy(toldByVoltage(rows, run, floatVoltage), std::back_inserter(all.found));
            all.doubted = all.doubted || direction > 0;
            continue;
        }
        const Trend trend = trendOf(rows, run, floatVoltage);
        const bool clear = peakOf(rows, run) >= kOffsetAmperes && run.last > run.first;
        if (trend == Trend::Falls || (trend == Trend::Flat && clear)) all.found.push_back(run);
        all.doubted = all.doubted || (trend == Trend::Charges && clear && run.last - run.first > 2);
    }
    return all;
}

std::vector<Stretch> stretchesByVoltage(const Rows& rows, std::optional<double> floatVoltage) {
    if (rows.empty() || !floatVoltage) return {};
    // A string at rest settles a little below its float voltage.
    return fallsIn(rows, {0, rows.size() - 1, Stretch::Sign::NoCurrent}, *floatVoltage,
                   *floatVoltage * (1 - kFloatBand), 2 * kMoved);
}

}  // namespace fsuscope::discharge
