#include "core/analysis/bounds.h"

#include "core/analysis/conventions.h"
#include "core/analysis/plausibility.h"

namespace fsuscope::commission {
namespace {

/// The list of thresholds takes precedence over the configuration.
QString levelText(const Site& site, const PointKey& alarm) {
    const PointKey plain = alarmKey(alarm);
    const PointKey twin{plain.device, plain.signal, plain.number == u"000" ? "001" : plain.number};
    for (const Subject subject : {Subject::Threshold, Subject::Signal}) {
        for (const PointKey& key : {alarm, plain, twin}) {
            const Fields* fields = site.settings().find(subject, key);
            if (fields && !fields->text(Role::Level).isEmpty()) return fields->text(Role::Level);
        }
    }
    return {};
}

}  // namespace

std::vector<Bound> boundsOf(const Site& site) {
    std::vector<Bound> bounds;
    for (const auto& [key, setting] : site.settings().thresholds) {
        const SignalEntry* entry = site.entry(key);
        const auto threshold = setting.fields.number(Role::Threshold);
        if (hasLimits(setting.fields)) {
            for (const Role role : kLimitRoles) {
                const auto value = setting.fields.number(role);
                // The outer limits are optional, and firmware writes 0 for one that is not used.
                if (!value || (*value == 0 && (role == Role::VeryHighLimit || role == Role::VeryLowLimit))) continue;
                bounds.push_back({key, pointLabel(site, key) + ' ' + limitLabel(role), *value, isUpperLimit(role),
                                  site.watchedBy(key).isEmpty() ? QStringList(key.signal) : site.watchedBy(key), role});
            }
        } else if (entry && !entry->watches.isEmpty() && threshold) {
            bounds.push_back({key, pointLabel(site, key), *threshold, entry->raisedAbove, site.watchedBy(key)});
        }
    }
    return bounds;
}

bool isSwitchedOff(const Site& site, const PointKey& alarm) {
    const QString text = levelText(site, alarm);
    bool numeric = false;
    const double level = text.toDouble(&numeric);
    return numeric ? level < 1 || level > 4 : text.compare(u"NOALARM", Qt::CaseInsensitive) == 0;
}

std::vector<Breach> breachesOf(const Site& site) {
    std::vector<Breach> breaches;
    QSet<PointKey> found;
    for (const Bound& bound : boundsOf(site)) {
        for (const QString& signal : bound.watches) {
            const Point* point = site.pointLike({bound.key.device, signal, bound.key.number});
            const auto value = point && isCurrent(*point) && isInput(point->type) ? validValue(*point) : std::nullopt;
            if (!value || !bound.crossedBy(*value) || found.contains(point->key) || isSwitchedOff(site, bound.key))
                continue;
            // A limit that the point could never read is meant for another, such as a line voltage for a phase's.
            if (!isPlausible(site, point->key, bound.value)) continue;
            found.insert(point->key);
            breaches.push_back({bound, point});
        }
    }
    return breaches;
}

}  // namespace fsuscope::commission
