#pragma once

#include <QHash>
#include <span>

#include "core/site/model.h"

namespace fsuscope::discharge {

constexpr qint64 kMinuteMs = 60'000;
constexpr double kHourMs = 3'600'000;

/// A reading, as little of it as is needed.
struct Mark {
    Instant at = 0;
    std::optional<double> value{};  ///< Nothing where it was invalid.
    qint64 stamp = 0;               ///< The unit's own sample time, or 0.
    bool historic = false;
};

/// The readings of the points that tell of batteries, each in time order.
class Log {
public:
    /// Under this key are the instants at which the unit gave data.
    static PointKey heard() { return {}; }

    void add(const PointKey& key, const Mark& mark);
    void merge(const Log& other);
    std::span<const Mark> marks(const PointKey& key) const;

private:
    QHash<PointKey, std::vector<Mark>> marks_;
};

/// One point's readings.
struct Series {
    std::span<const Mark> marks{};
    bool held = false;  ///< The unit sends only changes, so a value lasts until the next.

    /// That of the nearest reading, unless it is invalid or too far off.
    std::optional<double> at(Instant instant) const;
    /// Without the readings that say nothing of the span.
    Series during(Span span) const;
    /// The valid readings of the span. A value that is held into it counts as one at its start.
    std::vector<Mark> within(Span span) const;
    std::optional<double> latest() const { return marks.empty() ? std::nullopt : marks.back().value; }
    const Mark* lastValid() const;
    /// How long the steps around the one that ends at this index are, or 0 where there are none.
    qint64 paceAround(size_t index) const;
    /// Whether the step that ends at this index is too long for its neighbours.
    bool gapBefore(size_t index) const;
};

}  // namespace fsuscope::discharge
