#include "core/analysis/plausibility.h"

#include "core/analysis/conventions.h"
#include "core/base/median.h"

#include <algorithm>
#include <cmath>

namespace fsuscope::commission {
namespace {

constexpr double kFloatVolts = 54;  // Of a 48 V string.
constexpr double kLeastHighVolts = 90;
constexpr double kMostHighVolts = 900;

/// How many times 48 V the device's cells make. Nothing where it gives none.
std::optional<double> scaleByCells(const Site& site, const QString& device, const CodePattern& strings) {
    const CodePattern cell(conventionOf(site, "battery").mid(0, 1));
    std::vector<double> volts;
    int count = 0;
    for (const Point& point : site.points()) {
        if (point.key.device != device || !isCurrent(point)) continue;
        if (cell.fits(point.key.signal)) volts.push_back(validValue(point).value_or(0));
        count += strings.fits(point.key.signal) ? 1 : 0;
    }
    if (volts.size() < 2) return std::nullopt;
    const double median = *medianOf(volts);
    const double nominal = median < 3 ? 2 : median < 5 ? 4 : median < 8 ? 6 : 12;
    return nominal * static_cast<double>(volts.size()) / std::max(count, 1) / 48;
}

bool isNamedHighVoltage(const Site& site, const QString& device) {
    static const QRegularExpression words("UPS|HVDC|高压|直流屏|(?<!\\d)[1-7]\\d\\d ?V",
                                          QRegularExpression::CaseInsensitiveOption);
    const Fields* fields = site.settings().find(Subject::Device, {device});
    return site.deviceName(device).contains(words) || (fields && fields->text(Role::Description).contains(words));
}

/// Whether the unit has a threshold for this string that is of the reading's size.
bool isSetUpFor(const Site& site, const PointKey& key, double volts) {
    return std::ranges::any_of(site.limitsOf(key),
                               [&](const Limit& limit) { return std::abs(limit.value - volts) <= volts / 4; });
}

/// A reading alone will not do: 540 V may be 54 V with a wrong scale factor.
std::optional<double> scaleOf(const Site& site, const Point& whole, const CodePattern& strings) {
    if (const auto scale = scaleByCells(site, whole.key.device, strings)) return scale;
    const double volts = validValue(whole).value_or(0);
    if (volts < kLeastHighVolts || volts > kMostHighVolts) return std::nullopt;
    if (!isNamedHighVoltage(site, whole.key.device) && !isSetUpFor(site, whole.key, volts)) return std::nullopt;
    return volts / kFloatVolts;
}

}  // namespace

bool isPlausible(const Site& site, const PointKey& key, double value) {
    const SignalEntry* entry = site.entry(key);
    if (!entry || entry->plausible(value)) return true;
    const CodePattern strings(site, "strings");
    const QString signal = site.watchedBy(key).value(0, key.signal);
    const Point* whole = strings.fits(signal) ? site.pointLike({key.device, signal, key.number}) : nullptr;
    const auto scale = whole ? scaleOf(site, *whole, strings) : std::nullopt;
    return scale && entry->plausible(value / *scale);
}

}  // namespace fsuscope::commission
