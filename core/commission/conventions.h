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

/// As opposed to a line monitor's, which the same session may hold.
bool isUnitPoint(const PointKey& key);

/// "Air conditioner 1 · Temperature".
QString pointLabel(const Site& site, const PointKey& key);
/// "53.5 V".
QString amountText(const Site& site, const PointKey& key, double value);
inline bool isCelsius(const QString& unit) {
    return unit == u"℃" || unit == u"°C";
}
/// Its latest value, unless it has none or the unit marks it invalid.
std::optional<double> validValue(const Point& point);

/// The whole hours that this many seconds come to, give or take five minutes; otherwise 0.
qint64 wholeHoursIn(qint64 seconds);
/// How far the newest sample's time stamp was ahead of this computer's clock, in seconds.
std::optional<qint64> stampSkew(const Site& site);
/// From an alarm's time stamp to its arrival, without the unit's clock and zone errors.
std::optional<qint64> delaySecondsOf(const Site& site, const Alarm& alarm);

}  // namespace fsuscope::commission
