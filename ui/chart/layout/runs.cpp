#include "ui/chart/layout/runs.h"

#include <algorithm>
#include <cmath>

#include "core/base/median.h"

namespace fsuscope::chart {
namespace {

// An outlier is further from the middle than this share of it, and than this many times the others' usual distance.
constexpr double kOutlierShare = 0.02;
constexpr double kOutlierSpreads = 6;
// Cells are read one after another, so a step comes to each in a slightly different column.
constexpr size_t kSkewColumns = 2;

QPointF pointAt(QPointF a, QPointF b, double x) {
    return {x, a.y() + (b.y() - a.y()) * ((x - a.x()) / (b.x() - a.x()))};
}

Run clipped(const std::vector<QPointF>& line, Span span) {
    const auto length = static_cast<double>(span.to - span.from);
    Run run;
    run.reserve(std::ssize(line));
    std::optional<QPointF> last;
    for (const QPointF& each : line) {
        const QPointF point(each.x() - static_cast<double>(span.from), std::clamp(each.y(), -kHugeValue, kHugeValue));
        if (last && last->x() < 0 && point.x() > 0) run << pointAt(*last, point, 0);
        if (last && last->x() < length && point.x() > length) run << pointAt(*last, point, length);
        if (point.x() >= 0 && point.x() <= length) run << point;
        last = point;
    }
    return run;
}

/// A column's first and last points matter only where a line leads from them across empty columns.
Run thinned(const Run& run, double width) {
    Run kept;
    kept.reserve(run.size());
    const QPointF* const begin = run.constData();
    const QPointF* const end = begin + run.size();
    for (const QPointF *first = begin, *next = begin; first != end; first = next) {
        const double edge = (std::floor(first->x() / width) + 1) * width;
        const QPointF *lowest = first, *highest = first;
        for (++next; next != end && next->x() < edge; ++next) {
            if (next->y() < lowest->y()) lowest = next;
            if (next->y() > highest->y()) highest = next;
        }
        for (const QPointF* point = first; point != next; ++point) {
            const bool outer = point == begin || point + 1 == end || point->x() - point[-1].x() > 2 * width ||
                               point[1].x() - point->x() > 2 * width;
            if (outer || point == lowest || point == highest) kept << *point;
        }
    }
    return kept;
}

struct Extent {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;

    bool empty() const { return low > high; }
    void include(const Extent& other) { *this = {std::min(low, other.low), std::max(high, other.high)}; }
};

/// For each column.
using Extents = std::vector<Extent>;

Extents extentsOf(const std::vector<Run>& runs, double width, size_t columns) {
    Extents extents(columns + 1);
    const auto columnOf = [&](QPointF point) {
        return std::min(columns, static_cast<size_t>(point.x() / width + 0.5));
    };
    for (const Run& run : runs) {
        for (qsizetype i = 0; i < run.size(); ++i) {
            extents[columnOf(run[i])].include({run[i].y(), run[i].y()});
            for (size_t column = columnOf(run[i ? i - 1 : 0]) + 1; column < columnOf(run[i]); ++column) {
                const double value = pointAt(run[i - 1], run[i], static_cast<double>(column) * width).y();
                extents[column].include({value, value});
            }
        }
    }
    return extents;
}

/// Where most members are in that column, with room for their usual spread. Empty where too few are there to tell.
Extent usualExtent(const std::vector<Extents>& members, size_t column) {
    std::vector<double> lows, highs;
    for (const Extents& member : members) {
        if (member[column].empty()) continue;
        lows.push_back(member[column].low);
        highs.push_back(member[column].high);
    }
    if (lows.size() < 3) return {};
    const Extent middle{*medianOf(lows), *medianOf(highs)};
    for (double& low : lows) low = std::abs(low - middle.low);
    const double room = std::max(kOutlierShare * std::abs(middle.low), kOutlierSpreads * *medianOf(lows));
    return {middle.low - room, middle.high + room};
}

std::vector<size_t> outliersOf(const std::vector<Extents>& members, size_t columns) {
    Extents usual(columns + 1);
    for (size_t column = 0; column <= columns; ++column) usual[column] = usualExtent(members, column);
    std::vector<double> strayed(members.size());
    for (size_t column = 0; column <= columns; ++column) {
        if (usual[column].empty()) continue;
        Extent allowed;
        for (size_t i = column - std::min(column, kSkewColumns); i <= std::min(columns, column + kSkewColumns); ++i)
            allowed.include(usual[i]);
        for (size_t i = 0; i < members.size(); ++i) {
            const Extent& own = members[i][column];
            strayed[i] = std::max({strayed[i], allowed.low - own.low, own.high - allowed.high});
        }
    }
    std::vector<size_t> outliers;
    for (size_t i = 0; i < members.size(); ++i) {
        if (strayed[i] > 0) outliers.push_back(i);
    }
    // When many stray, the worst are lines and the rest widen the band.
    std::ranges::stable_sort(outliers, std::greater(), [&](size_t i) { return strayed[i]; });
    outliers.resize(std::min(outliers.size(), std::max<size_t>(1, members.size() / 4)));
    std::ranges::sort(outliers);
    return outliers;
}

}  // namespace

std::vector<Run> runsOf(const ChartSeries& series, Span span, int columns) {
    std::vector<Run> runs;
    for (const std::vector<QPointF>& line : series.trace->lines(span, columns, series.stepped, Trace::Edges::Loose)) {
        Run run = thinned(clipped(line, span), static_cast<double>(span.to - span.from) / columns);
        if (!run.isEmpty()) runs.push_back(std::move(run));
    }
    return runs;
}

Band bandOf(const std::vector<std::vector<Run>>& members, double length, int columns) {
    const double width = length / columns;
    const auto count = static_cast<size_t>(columns);
    std::vector<Extents> extents;
    for (const std::vector<Run>& runs : members) extents.push_back(extentsOf(runs, width, count));
    Band band{.outliers = outliersOf(extents, count)};
    for (const size_t outlier : band.outliers) extents[outlier] = Extents(count + 1);
    bool open = false;
    for (size_t column = 0; column <= count; ++column) {
        Extent all;
        for (const Extents& member : extents) all.include(member[column]);
        if (!std::exchange(open, !all.empty()) && open) band.areas.emplace_back();
        if (!open) continue;
        band.areas.back().upper << QPointF(static_cast<double>(column) * width, all.high);
        band.areas.back().lower << QPointF(static_cast<double>(column) * width, all.low);
    }
    return band;
}

}  // namespace fsuscope::chart
