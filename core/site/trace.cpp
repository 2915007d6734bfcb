#include "core/site/trace.h"

#include <algorithm>

namespace fsuscope {
namespace {

// A point that drops out of replies while others go on has a gap too.
constexpr qint64 kShortestDropOutMs = 60'000;
constexpr qint64 kDropOutFactor = 6;

Instant endOfStretch(const std::vector<Span>& coverage, Instant at) {
    const auto after = std::ranges::upper_bound(coverage, at, {}, &Span::from);
    return after == coverage.begin() ? at : std::max(at, std::prev(after)->to);
}

/// Keeps the first, the lowest, the highest and the last point of each column, so that no spike is lost.
class Reducer {
public:
    Reducer(Span span, int columns)
        : from_(static_cast<double>(span.from)),
          width_(std::max(1.0, static_cast<double>(span.to - span.from) / std::max(1, columns))) {}

    void add(Instant at, double value) {
        const QPointF point(static_cast<double>(at), value);
        const auto column = static_cast<qint64>((point.x() - from_) / width_ + 1);
        if (count_ > 0 && column != column_) flush();
        if (count_++ == 0) first_ = lowest_ = highest_ = point;
        if (value < lowest_.y()) lowest_ = point;
        if (value > highest_.y()) highest_ = point;
        column_ = column;
        last_ = point;
    }

    void endLine() {
        flush();
        if (!line_.empty()) lines_.push_back(std::exchange(line_, {}));
    }

    std::vector<std::vector<QPointF>> take() {
        endLine();
        return std::move(lines_);
    }

private:
    void flush() {
        if (std::exchange(count_, 0) == 0) return;
        const bool lowFirst = lowest_.x() <= highest_.x();
        for (const QPointF& point : {first_, lowFirst ? lowest_ : highest_, lowFirst ? highest_ : lowest_, last_}) {
            // Not QPointF's ==, which is fuzzy, and these instants are large.
            if (line_.empty() || line_.back().x() != point.x() || line_.back().y() != point.y()) line_.push_back(point);
        }
    }

    double from_;
    double width_;
    qint64 column_ = 0;
    int count_ = 0;
    QPointF first_, lowest_, highest_, last_;
    std::vector<QPointF> line_;
    std::vector<std::vector<QPointF>> lines_;
};

}  // namespace

void Trace::append(const std::vector<Reading>& readings, const std::vector<Span>& coverage, bool changesOnly) {
    std::vector<qint64> steps;
    std::optional<Instant> previous;
    for (const Reading& reading : readings) {
        if (reading.historic && previous) steps.push_back(reading.at - *previous);
        if (reading.historic) previous = reading.at;
    }
    // A unit stores at an interval and also on a change, so the interval is among the longer steps.
    std::ranges::sort(steps);
    if (!steps.empty()) historicStep_ = steps[(steps.size() - 1) * 9 / 10];
    for (const Reading& reading : readings) append(reading, coverage, changesOnly);
}

void Trace::append(const Reading& reading, const std::vector<Span>& coverage, bool changesOnly) {
    if ((!reading.historic && std::pair(reading.message, reading.at) <= last_) ||
        (!nodes_.empty() && reading.at < nodes_.back().at + (reading.historic && lastWasHistoric_)))
        return;
    if (!reading.historic) last_ = {reading.message, reading.at};
    const bool besideHistory = std::exchange(lastWasHistoric_, reading.historic) || reading.historic;
    bool broken = interrupted_;
    if (!nodes_.empty() && !interrupted_ && besideHistory) {
        broken = reading.at - nodes_.back().at > std::max(kShortestDropOutMs, historicStep_ * 3 / 2);
    } else if (!nodes_.empty() && !interrupted_) {
        Node& previous = nodes_.back();
        const Instant covered = endOfStretch(coverage, previous.at);
        const qint64 usual = nodes_.size() > 1
                                 ? previous.at - nodes_[nodes_.size() - std::min<size_t>(nodes_.size(), 4)].at
                                 : reading.at - previous.at;
        const bool droppedOut =
            !changesOnly && reading.at - previous.at > std::max(kShortestDropOutMs, usual * kDropOutFactor / 3);
        broken = covered < reading.at || droppedOut;
        if (changesOnly) previous.holdsUntil = std::min(covered, reading.at);
    }
    interrupted_ = !reading.value || reading.quality == Quality::Invalid;
    if (!interrupted_) nodes_.push_back({reading.at, *reading.value, reading.message, broken, reading.at});
}

void Trace::hold(const std::vector<Span>& coverage) {
    if (!nodes_.empty() && !interrupted_) nodes_.back().holdsUntil = endOfStretch(coverage, nodes_.back().at);
}

const Trace::Node* Trace::at(Instant instant) const {
    const auto next = std::ranges::upper_bound(nodes_, instant, {}, &Node::at);
    if (next == nodes_.begin()) return nullptr;
    const Node& node = *std::prev(next);
    const bool inGap = instant > node.holdsUntil && (next == nodes_.end() ? interrupted_ : next->breakBefore);
    return inGap ? nullptr : &node;
}

std::vector<std::vector<QPointF>> Trace::lines(Span span, int columns, bool stepped) const {
    // One node beyond each end, so that the line reaches the edge.
    auto first = std::ranges::lower_bound(nodes_, span.from, {}, &Node::at);
    auto last = std::ranges::upper_bound(nodes_, span.to, {}, &Node::at);
    if (first != nodes_.begin()) --first;
    if (last != nodes_.end()) ++last;
    Reducer reducer(span, columns);
    for (auto node = first; node != last; ++node) {
        if (node->breakBefore) {
            reducer.endLine();
        } else if (stepped && node != first) {
            reducer.add(node->at, std::prev(node)->value);
        }
        reducer.add(node->at, node->value);
        if (node->holdsUntil > node->at) reducer.add(node->holdsUntil, node->value);
    }
    return reducer.take();
}

}  // namespace fsuscope
