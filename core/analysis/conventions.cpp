#include "core/analysis/conventions.h"

#include "core/protocol/binterface/dialect.h"
#include "core/protocol/dictionaries.h"

#include <cmath>

namespace fsuscope::commission {

CodePattern::CodePattern(const QStringList& patterns) {
    if (!patterns.isEmpty()) pattern_.emplace(QRegularExpression::anchoredPattern(patterns.join('|')));
}

CodePattern::CodePattern(const Site& site, const QString& convention) : CodePattern(conventionOf(site, convention)) {}

QStringList conventionOf(const Site& site, const QString& name) {
    const Dictionary* dictionary = binterface::dictionaryOf(site.unit().dialect);
    return dictionary ? dictionary->convention(name) : QStringList();
}

QString pointLabel(const Site& site, const PointKey& key) {
    const QString device = site.deviceName(key.device);
    return key.signal.isEmpty() ? device : device + " · " + site.pointName(key);
}

QString amountText(const Site& site, const PointKey& key, double value) {
    return (QString::number(value, 'g', 7) + ' ' + site.unitOf(key)).trimmed();
}

std::optional<double> validValue(const Point& point) {
    return point.latest && point.latest->quality != Quality::Invalid ? point.latest->value : std::nullopt;
}

qint64 wholeHoursIn(qint64 seconds) {
    const qint64 hours = std::llround(static_cast<double>(seconds) / 3600);
    return qAbs(seconds - hours * 3600) <= 300 && qAbs(hours) <= 23 ? hours : 0;
}

bool mayBeOldSamples(const ClockOffset& clock) {
    return clock.source == ClockSource::SampleTime && clock.seconds < 0 && wholeHoursIn(clock.seconds) == 0;
}

std::optional<qint64> stampSkew(const Site& site) {
    const Reading* newest = nullptr;
    for (const Point& point : site.points()) {
        if (point.latest && point.latest->sampledAt && !point.latest->historic && isUnitPoint(point.key) &&
            (!newest || point.latest->sampledAt > newest->sampledAt))
            newest = &*point.latest;
    }
    if (!newest) return std::nullopt;
    return newest->sampledAt->seconds - site.unit().zone().wallTime(newest->at).seconds;
}

StampAge::StampAge(const Site& site) : unit_(site.unit()) {
    // HTTP's Date is in GMT, so a unit's clock can be right while its stamps are in another zone. The
    // check of the zone fails for that, so nothing else is called late for it.
    const qint64 clock = unit_.clock ? unit_.clock->seconds : 0;
    zoneSeconds_ = wholeHoursIn(stampSkew(site).value_or(clock) - clock) * 3600;
}

std::optional<qint64> StampAge::seconds(const std::optional<WallTime>& stamp, Instant at) const {
    if (!stamp) return std::nullopt;
    return std::max<qint64>(0, (at - unit_.instantOf(*stamp)) / 1000 + zoneSeconds_);
}

}  // namespace fsuscope::commission
