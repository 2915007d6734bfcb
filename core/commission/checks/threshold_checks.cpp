#include "core/base/text.h"
#include "core/commission/checks/catalogue.h"
#include "core/store/table_rows.h"
#include "core/writes/table_plan.h"

#include <algorithm>
#include <set>

namespace fsuscope::commission {
namespace {

using enum Verdict;

qint64 reply(const Evidence& e) {
    return lastReplyTo(e, binterface::Operation::ReadThresholds);
}

Judgement notRead() {
    return skipped(Tr::tr("No thresholds were read."));
}

/// One side of what a measured point may read without an alarm.
struct Bound {
    PointKey key{};
    QString name{};
    std::optional<double> value{};
    bool upper = false;
    QStringList watches{};
};

std::vector<Bound> boundsOf(const Site& site) {
    std::vector<Bound> bounds;
    for (const auto& [key, setting] : site.settings().thresholds) {
        const SignalEntry* entry = site.entry(key);
        if (hasLimits(setting.fields)) {
            for (const Role role : kLimitRoles) {
                if (const auto value = setting.fields.number(role))
                    bounds.push_back(
                        {key, pointLabel(site, key) + ' ' + limitLabel(role), value, isUpperLimit(role), {key.signal}});
            }
        } else if (entry && !entry->watches.isEmpty() && setting.fields.find(Role::Threshold)) {
            bounds.push_back({key, pointLabel(site, key), setting.fields.number(Role::Threshold), entry->raisedAbove,
                              site.watchedBy(key)});
        }
    }
    return bounds;
}

Judgement present(const Evidence& e) {
    const auto& thresholds = e.site.settings().thresholds;
    if (thresholds.empty())
        return reply(e) == 0 ? notRead() : Judgement{Fail, Tr::tr("The unit has no thresholds at all."), reply(e)};
    QSet<PointKey> set;
    for (const auto& [key, setting] : thresholds) {
        if (setting.fields.number(Role::Threshold) || hasLimits(setting.fields)) set.insert(alarmKey(key));
    }
    std::set<PointKey> wanted;
    for (const Point& point : e.site.points()) wanted.insert(point.key);
    for (const auto& [key, setting] : thresholds) wanted.insert(key);
    Faults faults;
    int needed = 0;
    const CodePattern meters(e.site, "meters");
    for (const PointKey& key : wanted) {
        const SignalEntry* entry = e.site.entry(key);
        const auto own = thresholds.find(key);
        const auto isMeter = [&](const QString& signal) { return meters.fits(signal); };
        // An alarm on a measured value needs a threshold, and a main measurement that can have limits needs those.
        const bool needs =
            own != thresholds.end() && own->second.fields.find(Role::HighLimit)
                ? std::ranges::any_of(e.site.watchedBy(key), isMeter)
                : entry && !entry->watches.isEmpty() && e.dialect && e.dialect->isAlarmSignal(key.signal);
        if (!needs) continue;
        ++needed;
        if (!set.contains(alarmKey(key))) faults.add(pointLabel(e.site, key));
    }
    if (needed == 0) return skipped(Tr::tr("No alarm of this unit is known to need a threshold."));
    return faults.judge(Fail, Tr::tr("Alarms with no threshold: %1."),
                        Tr::tr("All %1 alarms on measured values have a threshold.").arg(needed), reply(e));
}

Judgement order(const Evidence& e) {
    if (e.site.settings().thresholds.empty()) return notRead();
    std::map<std::pair<QString, QString>, std::vector<Bound>> byDevice;
    for (const Bound& bound : boundsOf(e.site)) {
        if (bound.value) byDevice[{bound.key.device, alarmKey(bound.key).number}].push_back(bound);
    }
    Faults faults;
    int pairs = 0;
    for (const auto& [device, bounds] : byDevice) {
        for (const Bound& high : bounds) {
            for (const Bound& low : bounds) {
                if (!high.upper || low.upper || high.watches != low.watches) continue;
                ++pairs;
                if (*high.value <= *low.value)
                    faults.add(Tr::tr("%1 (%2) is not above %3 (%4)")
                                   .arg(high.name, formatNumber(*high.value), low.name, formatNumber(*low.value)));
            }
        }
    }
    if (pairs == 0) return skipped(Tr::tr("No value has both a high and a low limit."));
    return faults.judge(Fail, Tr::tr("High limits that are not above their low ones: %1."),
                        Tr::tr("Every high limit is above its low one."), reply(e));
}

Judgement plausible(const Evidence& e) {
    if (e.site.settings().thresholds.empty()) return notRead();
    Faults faults;
    int known = 0;
    for (const Bound& bound : boundsOf(e.site)) {
        const SignalEntry* entry = e.site.entry(bound.key);
        if (!bound.value || !entry || (!entry->lowest && !entry->highest)) continue;
        ++known;
        if (!entry->plausible(*bound.value))
            faults.add(bound.name + ": " + amountText(e.site, bound.key, *bound.value));
    }
    if (known == 0) return skipped(Tr::tr("No value with a known range was read."));
    return faults.judge(Fail, Tr::tr("Thresholds outside their plausible range: %1."),
                        Tr::tr("All %1 values with a known range lie within it.").arg(known), reply(e));
}

Judgement asTemplate(const Evidence& e) {
    if (!e.thresholdTemplate) return skipped(Tr::tr("No template was given."));
    if (e.site.settings().thresholds.empty() || !e.dialect) return notRead();
    const TablePlan planned = planFromTables(*e.thresholdTemplate, e.site.settings(), *e.dialect, e.site);
    if (!planned.badRows.isEmpty())
        return {Skipped, Tr::tr("The template has rows that cannot be used."), 0, planned.badRows};
    Faults faults;
    QStringList lacking;
    for (const Change& change : planned.plan) {
        const QString name = pointLabel(e.site, change.key);
        if (change.state != ChangeState::Planned) {
            lacking << Tr::tr("%1: not in the unit").arg(name);
            continue;
        }
        faults.add(Tr::tr("%1 %2: %3, and the template has %4")
                       .arg(name, rows::describeField(change), change.before.value_or(QString()), change.after));
    }
    if (faults.lines.isEmpty() && planned.unchanged.empty())
        return skipped(Tr::tr("No row of the template fits this unit."));
    Judgement result =
        faults.judge(Fail, Tr::tr("Settings that differ from the template: %1."),
                     Tr::tr("All %1 settings are as in the template.").arg(planned.unchanged.size()), reply(e));
    result.details << lacking;
    return result;
}

constexpr char kAdvice[] =
    QT_TRANSLATE_NOOP("Tr", "Correct them on the Configure page, or apply the operator's table.");

constexpr CheckKind kChecks[] = {
    {"thresholds-set", present, QT_TRANSLATE_NOOP("Tr", "Thresholds set"),
     QT_TRANSLATE_NOOP("Tr", "An alarm with no threshold never comes."), kAdvice},
    {"thresholds-order", order, QT_TRANSLATE_NOOP("Tr", "High limits above low ones"),
     QT_TRANSLATE_NOOP("Tr", "With its limits crossed, a value is always in alarm."), kAdvice},
    {"thresholds-plausible", plausible, QT_TRANSLATE_NOOP("Tr", "Thresholds plausible"),
     QT_TRANSLATE_NOOP("Tr", "The signal dictionary gives each value's range."), kAdvice},
    {"thresholds-template", asTemplate, QT_TRANSLATE_NOOP("Tr", "Thresholds as in the template"),
     QT_TRANSLATE_NOOP("Tr", "The operator's table says what each threshold should be."), kAdvice},
};

}  // namespace

std::span<const CheckKind> thresholdChecks() {
    return kChecks;
}

}  // namespace fsuscope::commission
