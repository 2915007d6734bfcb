#include "core/analysis/discharge/series.h"

#include <algorithm>

namespace fsuscope::discharge {
namespace {

constexpr qint64 kAlwaysJoinedMs = 2 * kMinuteMs;
constexpr qint64 kLongStepMs = 20 * kMinuteMs;
// Units keep their records hourly at the slowest.
constexpr qint64 kNeverJoinedMs = 65 * kMinuteMs;
constexpr size_t kNeighbours = 8;

bool tooLong(qint64 step, qint64 pace) {
    // Where records are far apart, even one that is missing hides too much.
    const double mostPaces = step > kLongStepMs ? 1.75 : 2.5;
    return step > kNeverJoinedMs || (pace > 0 && static_cast<double>(step) > mostPaces * static_cast<double>(pace));
}

}  // namespace

void Log::add(const PointKey& key, const Mark& mark) {
    std::vector<Mark>& marks = marks_[key];
    const auto place = std::ranges::lower_bound(marks, mark.at, {}, &Mark::at);
    if (place == marks.end() || place->at != mark.at) {
        marks.insert(place, mark);
    } else if (mark.value) {
        *place = mark;
    }
}

void Log::merge(const Log& other) {
    for (auto each = other.marks_.begin(); each != other.marks_.end(); ++each) {
        std::vector<Mark> both;
        std::ranges::set_union(marks_[each.key()], *each, std::back_inserter(both), {}, &Mark::at, &Mark::at);
        marks_[each.key()] = std::move(both);
    }
}

std::span<const Mark> Log::marks(const PointKey& key) const {
    const auto found = marks_.constFind(key);
    return found == marks_.constEnd() ? std::span<const Mark>() : std::span<const Mark>(*found);
}

std::optional<double> Series::at(Instant instant) const {
    if (marks.empty()) return std::nullopt;
    auto nearest = std::ranges::upper_bound(marks, instant, {}, &Mark::at);
    if (nearest != marks.begin()) {
        const auto before = std::prev(nearest);
        if (held) return before->value;
        if (nearest == marks.end() || instant - before->at <= nearest->at - instant) nearest = before;
    }
    const qint64 distance = qAbs(nearest->at - instant);
    if (distance <= kAlwaysJoinedMs) return nearest->value;
    const qint64 pace = paceAround(static_cast<size_t>(nearest - marks.begin()));
    return distance <= std::min(pace, kNeverJoinedMs) ? nearest->value : std::nullopt;
}

Series Series::during(Span span) const {
    const auto first = held ? marks.begin() : std::ranges::lower_bound(marks, span.from, {}, &Mark::at);
    return {{first, std::ranges::upper_bound(marks, span.to, {}, &Mark::at)}, held};
}

std::vector<Mark> Series::within(Span span) const {
    std::vector<Mark> found;
    auto mark = std::ranges::lower_bound(marks, span.from, {}, &Mark::at);
    if (held && mark != marks.begin() && (mark == marks.end() || mark->at > span.from) && std::prev(mark)->value)
        found.push_back({span.from, std::prev(mark)->value});
    for (; mark != marks.end() && mark->at <= span.to; ++mark) {
        if (mark->value) found.push_back(*mark);
    }
    return found;
}

const Mark* Series::lastValid() const {
    const auto found = std::find_if(marks.rbegin(), marks.rend(), [](const Mark& m) { return m.value.has_value(); });
    return found == marks.rend() ? nullptr : &*found;
}

qint64 Series::paceAround(size_t index) const {
    std::vector<qint64> steps;
    const size_t end = std::min(marks.size(), index + kNeighbours + 1);
    for (size_t i = index > kNeighbours ? index - kNeighbours : 1; i < end; ++i) {
        if (i != index) steps.push_back(marks[i].at - marks[i - 1].at);
    }
    // A unit reports at an interval and also on a change, so the interval is among the longer steps.
    std::ranges::sort(steps);
    return steps.empty() ? 0 : steps[(steps.size() - 1) * 7 / 8];
}

bool Series::gapBefore(size_t index) const {
    const qint64 step = marks[index].at - marks[index - 1].at;
    return step > kAlwaysJoinedMs && tooLong(step, paceAround(index));
}

}  // namespace fsuscope::discharge
