#include "core/analysis/design/missing_sensors.h"

#include "core/analysis/conventions.h"

namespace fsuscope::commission {

void listMissingSensors(WalkTest& walk, const Site& site, const DesignComparison& comparison) {
    // A design may have sensors whose codes the dictionary lacks.
    static const QRegularExpression tripped(
        "烟|水浸|漏水|门磁|门开|红外|玻璃|震动|smoke|water|flood|door (contact|open)|motion",
        QRegularExpression::CaseInsensitiveOption);
    const CodePattern sensors(site, "sensors");
    const CodePattern meters(site, "meters");
    std::vector<WalkItem> missing;
    for (const DesignDifference& each : comparison.differences) {
        const QString& signal = each.key.signal;
        const bool measured = meters.fits(signal);
        if (each.kind != DesignDifference::Kind::Missing ||
            !(measured || sensors.fits(signal) || each.point.contains(tripped)))
            continue;
        const QString device = each.key.device.isEmpty() ? each.device : each.key.device;
        missing.push_back({.key = {device.isEmpty() ? "*" : device, signal.isEmpty() ? each.point : signal,
                                   PointKey::normalNumber(each.key.number)},
                           .measured = measured,
                           .designedAs = (each.device + ' ' + each.point).trimmed()});
    }
    walk.setMissing(site, std::move(missing), comparison.isWhole());
}

}  // namespace fsuscope::commission
