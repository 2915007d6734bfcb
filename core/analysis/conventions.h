#pragma once

#include "core/site/site.h"

#include <QRegularExpression>

namespace fsuscope::commission {

/// The codes that fit any of these patterns.
class CodePattern {
public:
    explicit CodePattern(const QStringList& patterns);
    /// One of the conventions in the dictionary of the site's dialect.
    CodePattern(const Site& site, const QString& convention);

    bool fits(const QString& code) const { return pattern_ && pattern_->match(code).hasMatch(); }

private:
    std::optional<QRegularExpression> pattern_;
};

QStringList conventionOf(const Site& site, const QString& name);

/// "Air conditioner 1 · Temperature".
QString pointLabel(const Site& site, const PointKey& key);
/// "53.5 V".
QString amountText(const Site& site, const PointKey& key, double value);
inline bool isCelsius(const QString& unit) {
    return unit == u"℃" || unit == u"°C";
}
/// As opposed to a control or a set value.
inline bool isInput(PointType type) {
    return type != PointType::AO && type != PointType::DO;
}
/// It has a reading that was not taken from the unit's history.
inline bool isCurrent(const Point& point) {
    return point.latest && !point.latest->historic;
}
/// Its latest value, unless it has none or the unit marks it invalid.
std::optional<double> validValue(const Point& point);

/// The whole hours that this many seconds come to, give or take five minutes; otherwise 0.
qint64 wholeHoursIn(qint64 seconds);
/// Whether old samples are the only sign of a slow clock. A unit with a correct clock may send those too.
bool mayBeOldSamples(const ClockOffset& clock);
/// How far the newest sample's time stamp was ahead of the site's time, in seconds.
std::optional<qint64> stampSkew(const Site& site);

/// Tells how old a time stamp of the unit's was at some instant, without its clock and zone errors.
class StampAge {
public:
    explicit StampAge(const Site& site);

    std::optional<qint64> seconds(const std::optional<WallTime>& stamp, Instant at) const;

private:
    const UnitInfo& unit_;
    qint64 zoneSeconds_ = 0;
};

}  // namespace fsuscope::commission
