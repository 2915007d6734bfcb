#include "core/analysis/discharge/measurement.h"

#include <algorithm>
#include <numeric>

#include "core/analysis/discharge/levels.h"
#include "core/base/median.h"

namespace fsuscope::discharge {
namespace {

constexpr qint64 kFrozenMs = 15 * kMinuteMs;
constexpr qint64 kOnePollMs = 5'000;  // The points of one poll may come in several messages.
constexpr double kRounding = 1e-6;

/// The valid readings, less each one that dips alone between two sound ones.
std::vector<Mark> steadyReadings(const std::vector<Mark>& all) {
    constexpr double kDip = 0.95;
    std::vector<Mark> steady;
    steady.reserve(all.size());
    for (size_t i = 0; i < all.size(); ++i) {
        const bool inside = i > 0 && i + 1 < all.size();
        if (!inside || *all[i].value >= kDip * std::min(*all[i - 1].value, *all[i + 1].value)) steady.push_back(all[i]);
    }
    return steady;
}

const Mark& lowestOf(const std::vector<Mark>& marks) {
    return *std::min_element(marks.rbegin(), marks.rend(),
                             [](const Mark& a, const Mark& b) { return *a.value < *b.value; });
}

/// People stop a test on seeing the voltage, which our last reading may just miss.
const Mark* firstAtOrBelow(const std::vector<Mark>& marks, double volts) {
    constexpr double kJustMissed = 1.003;
    const auto found = std::ranges::find_if(marks, [&](const Mark& m) { return *m.value <= volts + kRounding; });
    if (found != marks.end()) return &*found;
    return !marks.empty() && *marks.back().value <= volts * kJustMissed ? &marks.back() : nullptr;
}

class Measurer {
public:
    Measurer(const Source& source, const Wiring& wiring, const Rows& rows, const Stretch& stretch)
        : source_(source), wiring_(wiring), rows_(rows.begin() + stretch.first, rows.begin() + stretch.last + 1) {
        result_.sign = stretch.sign;
        discharge_.string = wiring.string;
        window_ = discharge_.span = {rows_.front().at, rows_.back().at};
        const Row* before = stretch.first > 0 && !rows_.front().afterGap ? &rows[stretch.first - 1] : nullptr;
        const Row* after = stretch.last + 1 < rows.size() ? &rows[stretch.last + 1] : nullptr;
        window_.to += after ? std::min(kOnePollMs, (after->at - window_.to) / 2) : kOnePollMs;
        discharge_.startSeen = before != nullptr;
        discharge_.endSeen = after && !after->afterGap;
        if (!before) return;
        // The voltage may be read a poll before the current follows it.
        result_.beganFull =
            isFull(*before) || (stretch.first > 1 && !before->afterGap && isFull(rows[stretch.first - 2]));
        result_.unseenAmpereHours =
            qAbs(rows_.front().amperes) * static_cast<double>(rows_.front().at - before->at) / kHourMs;
    }

    Measurement take() {
        readString();
        readCells();
        findStandstills();
        leaveOutSpikes();
        integrate();
        return std::move(result_);
    }

private:
    bool isFull(const Row& row) const {
        // A string that still takes a fiftieth of its capacity each hour is being recharged.
        const double trickle = std::max(3.0, wiring_.string.capacity.value_or(0) / 50);
        const auto floating = wiring_.floatVoltage();
        return floating && row.volts >= floating && qAbs(row.amperes) <= trickle;
    }

    /// The user's stop voltage ends the test too, where it leaves little in the string.
    void noteEnd(const std::vector<Mark>& marks, int cell, int count, std::optional<double> stop) {
        const double end = levels_.end * count;
        const Mark* mark = firstAtOrBelow(marks, end);
        const bool early = !mark && stop > end && *stop <= levels_.nearlyEnd * count + kRounding;
        if (early) mark = firstAtOrBelow(marks, *stop);
        if (!mark) return;
        const auto middle = cell > 0 ? middleCell(mark->at) : std::nullopt;
        const Exhaustion found{mark->at, cell, *mark->value, early, middle >= levels_.plentyLeft};
        const auto order = [](const Exhaustion& e) {
            return std::tuple(e.early, e.at, !e.collapsed, e.cell > 0, e.volts);
        };
        if (!result_.exhaustion || order(found) < order(*result_.exhaustion)) result_.exhaustion = found;
    }

    void noteMoves(const std::vector<Mark>& marks) {
        const auto known = std::ssize(moves_);
        for (size_t i = 1; i < marks.size(); ++i) {
            if (marks[i].value != marks[i - 1].value) moves_.push_back(marks[i].at);
        }
        std::ranges::inplace_merge(moves_, moves_.begin() + known);
        moves_.erase(std::unique(moves_.begin(), moves_.end()), moves_.end());
        voltageRead_ = voltageRead_ || !marks.empty();
    }

    void readString() {
        const std::vector<Mark> marks = steadyReadings(source_.series(wiring_.string.voltageKey).within(window_));
        result_.temperature = source_.series(wiring_.temperatureKey).at(window_.from);
        noteMoves(marks);
        if (marks.empty()) return;
        discharge_.string.voltage = marks.back().value;
        discharge_.lowestVoltage = lowestOf(marks).value;
        if (wiring_.cellCount > 0) noteEnd(marks, 0, wiring_.cellCount, wiring_.string.stopVoltage);
    }

    /// Only readings under load count, or a cell would be compared with others that were read on charge.
    std::vector<double> cellsAt(Instant at) const {
        std::vector<double> values;
        for (const Series& cell : cells_) {
            if (const auto value = cell.at(at)) values.push_back(*value);
        }
        return values;
    }

    std::optional<double> middleCell(Instant at) const { return medianOf(cellsAt(at)); }

    /// A cell that reads next to nothing, while the string's voltage shows that it is there, has a loose lead.
    bool isLooseLead(const Mark& mark) const {
        if (*mark.value >= levels_.nominal / 4) return false;
        const auto whole = source_.series(wiring_.string.voltageKey).at(mark.at);
        const std::vector<double> values = cellsAt(mark.at);
        if (!whole || values.empty()) return false;
        const double middle = *medianOf(values);
        const double unread = middle * static_cast<double>(wiring_.cellCount - std::ssize(values));
        return *whole - unread - std::reduce(values.begin(), values.end()) > levels_.nominal / 2;
    }

    /// Sound cells spread as the string runs out, so then it takes twice the lag, or a lag that began earlier.
    bool isWeak(const std::vector<Mark>& marks, const Mark& lowest) const {
        const auto lags = [&](const Mark& m, double by) { return middleCell(m.at) >= *m.value + by - kRounding; };
        const auto hasSomeLeft = [&](const Mark& m) { return middleCell(m.at) >= levels_.nearlyEnd; };
        if (!lags(lowest, levels_.lag)) return false;
        if (hasSomeLeft(lowest) || lags(lowest, 2 * levels_.lag)) return true;
        const auto earlier = std::find_if(marks.rbegin(), marks.rend(), hasSomeLeft);
        return earlier != marks.rend() && lags(*earlier, levels_.lag);
    }

    /// Returns whether it was read to the end.
    bool readCell(Cell& cell, std::optional<double> middleAtStart, std::optional<double> middleAtEnd) {
        const Series series = source_.series(cell.key).during(window_);
        std::vector<Mark> marks = steadyReadings(series.within(window_));
        const bool endsLoose = !marks.empty() && isLooseLead(marks.back());
        std::erase_if(marks, [&](const Mark& m) { return isLooseLead(m); });
        noteMoves(marks);
        if (marks.empty()) return false;
        const Mark& lowest = lowestOf(marks);
        const bool lasted = !endsLoose && series.at(discharge_.span.to).has_value();
        const bool still = std::ranges::all_of(marks, [&](const Mark& m) { return m.value == lowest.value; });
        cell.lowest = lowest.value;
        if (lasted) cell.voltage = marks.back().value;
        cell.stuck = still && lasted && middleAtEnd && middleAtStart > *middleAtEnd + levels_.lag / 2 &&
                     *lowest.value > *middleAtEnd + levels_.lag;
        cell.weak = isWeak(marks, lowest);
        noteEnd(marks, cell.number, 1, wiring_.string.cellStopVoltage);
        if (!cell.stuck) discharge_.ranked.push_back(cell);
        return lasted;
    }

    void readCells() {
        std::vector<Cell>& cells = discharge_.string.cells;
        if (cells.empty()) return;
        for (const Cell& cell : cells) cells_.push_back(source_.series(cell.key).during(window_));
        const auto atStart = middleCell(discharge_.span.from);
        const auto atEnd = middleCell(discharge_.span.to);
        std::vector<int> read;
        for (Cell& cell : cells) {
            if (readCell(cell, atStart, atEnd)) read.push_back(cell.number);
        }
        for (int n = wiring_.firstCell; n < wiring_.firstCell + wiring_.cellCount; ++n) {
            if (!std::ranges::binary_search(read, n)) result_.unreadCells.push_back(n);
        }
        std::ranges::stable_sort(discharge_.ranked, {}, [](const Cell& c) { return std::pair(!c.weak, *c.lowest); });
    }

    /// Under load something always moves. Where the unit's sample time stood still too, it only repeated itself.
    void findStandstills() {
        if (!voltageRead_) return;
        for (size_t first = 0, last = 0; first < rows_.size(); first = ++last) {
            const auto move = std::ranges::upper_bound(moves_, rows_[first].at);
            while (last + 1 < rows_.size() && !rows_[last + 1].afterGap &&
                   rows_[last + 1].amperes == rows_[first].amperes &&
                   (move == moves_.end() || rows_[last + 1].at < *move))
                ++last;
            const Span span{rows_[first].at, rows_[last].at};
            if (span.to - span.from < kFrozenMs || (last - first < 3 && !rows_[last].afterHold)) continue;
            if (rows_[first].stamp == 0 || rows_[first].stamp != rows_[last].stamp) {
                result_.frozen.push_back(span);
            } else {
                for (size_t i = first + 1; i <= last; ++i) rows_[i].afterGap = true;
            }
        }
    }

    /// One reading far above both its neighbours would be credited for two whole steps.
    void leaveOutSpikes() {
        constexpr double kSpike = 3;
        for (size_t i = 1; i + 1 < rows_.size(); ++i) {
            const double around = std::max(qAbs(rows_[i - 1].amperes), qAbs(rows_[i + 1].amperes));
            if (!rows_[i + 1].afterHold && around > 0 && qAbs(rows_[i].amperes) > kSpike * around)
                rows_[i].afterGap = rows_[i + 1].afterGap = true;
        }
    }

    void noteGap(Span gap) {
        std::vector<Span>& gaps = discharge_.gaps;
        !gaps.empty() && gaps.back().to == gap.from ? void(gaps.back().to = gap.to) : gaps.push_back(gap);
    }

    void integrate() {
        double total = 0;
        double measuredHours = 0;
        for (size_t i = 1; i < rows_.size(); ++i) {
            const Row& row = rows_[i];
            const double from = qAbs(rows_[i - 1].amperes);
            const double to = qAbs(row.amperes);
            const double hours = static_cast<double>(row.at - rows_[i - 1].at) / kHourMs;
            const Instant halfway = std::midpoint(rows_[i - 1].at, row.at);
            const bool useful = !result_.exhaustion || halfway < result_.exhaustion->at;
            const bool followed = result_.exhaustion || (!moves_.empty() && halfway < moves_.back());
            if (row.afterGap) {
                noteGap({rows_[i - 1].at, row.at});
                if (useful) result_.unseenAmpereHours += std::max(from, to) * hours;
                continue;
            }
            total += (row.afterHold ? from : (from + to) / 2) * hours;
            measuredHours += hours;
            if (useful) result_.usefulAmpereHours = total;
            if (useful && followed) result_.provenAmpereHours = total;
        }
        if (result_.sign == Stretch::Sign::NoCurrent || wiring_.sharesCurrent) return;
        discharge_.string.amperes = qAbs(rows_.back().amperes);
        discharge_.ampereHours = total;
        discharge_.meanAmperes = measuredHours > 0 ? total / measuredHours : *discharge_.string.amperes;
        if (wiring_.string.capacity) discharge_.share = 100 * total / *wiring_.string.capacity;
    }

    const Source& source_;
    const Wiring& wiring_;
    Rows rows_;
    const CellLevels levels_ = levelsOf(wiring_.string.kind);
    Measurement result_;
    Discharge& discharge_ = result_.discharge;
    Span window_;
    std::vector<Series> cells_;
    std::vector<Instant> moves_;  ///< When a voltage changed, in order.
    bool voltageRead_ = false;
};

}  // namespace

Measurement measure(const Source& source, const Wiring& wiring, const Rows& rows, const Stretch& stretch) {
    return Measurer(source, wiring, rows, stretch).take();
}

}  // namespace fsuscope::discharge
