#include "core/analysis/bounds.h"
#include "core/analysis/checks/catalogue.h"
#include "core/analysis/plausibility.h"
#include "core/base/findings/writes.h"
#include "core/base/text.h"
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

Judgement present(const Evidence& e) {
    const auto& thresholds = e.site.settings().thresholds;
    const ReadCoverage read = e.read(binterface::Operation::ReadThresholds);
    if (thresholds.empty() && !need::thresholdsRead(e) && !isOfSomeDevices(e))
        return {Fail, Tr::tr("The unit has no thresholds at all."), reply(e)};
    QSet<PointKey> set;
    for (const auto& [key, setting] : thresholds) {
        // A lower limit alone does not guard against heat.
        const bool limited = isCelsius(e.site.unitOf(key)) ? setting.fields.number(Role::HighLimit).has_value()
                                                           : hasLimits(setting.fields);
        if (setting.fields.number(Role::Threshold) || limited) set.insert(alarmKey(key));
    }
    std::set<PointKey> wanted;
    for (const Point& point : e.site.points()) wanted.insert(point.key);
    for (const auto& [key, setting] : thresholds) wanted.insert(key);
    Faults faults;
    int needed = 0;
    const CodePattern meters(e.site, "meters");
    const CodePattern sensors(e.site, "sensors");
    Faults lesser;
    for (const PointKey& key : wanted) {
        if (!read.saw(key.device) || !isInRun(e, key.device)) continue;
        const SignalEntry* entry = e.site.entry(key);
        const auto own = thresholds.find(key);
        const auto isMeter = [&](const QString& signal) { return meters.fits(signal); };
        // An alarm on a measured value needs a threshold, and a main measurement that can have limits needs those.
        const bool needs =
            own != thresholds.end() && own->second.fields.find(Role::HighLimit)
                ? std::ranges::any_of(e.site.watchedBy(key), isMeter)
                : entry && !entry->watches.isEmpty() && e.dialect && e.dialect->isAlarmSignal(key.signal);
        needed += needs ? 1 : 0;
        if (e.dialect->isAlarmSignal(key.signal) && isSwitchedOff(e.site, key)) {
            (needs || sensors.fits(key.signal) ? faults : lesser)
                .add(Tr::tr("%1: switched off by its level").arg(pointLabel(e.site, key)));
        } else if (needs && !set.contains(alarmKey(key))) {
            faults.add(pointLabel(e.site, key));
        }
    }
    const Verdict verdict = faults.lines.isEmpty() ? Warn : Fail;
    faults.lines << lesser.lines;
    faults.lines.removeDuplicates();
    if (needed == 0 && faults.lines.isEmpty())
        return skipped(Tr::tr("No alarm of this unit is known to need a threshold."));
    return faults.judge(verdict, Tr::tr("Alarms that have no threshold or are switched off: %1."),
                        Tr::tr("All %1 alarms on measured values have a threshold.").arg(needed), reply(e));
}

/// Whether the first must lie above the second.
bool belongsAbove(const Bound& high, const Bound& low) {
    if (high.watches != low.watches) return false;
    return (high.upper && !low.upper) || (high.key == low.key && isLimit(high.role) && high.role < low.role);
}

Judgement order(const Evidence& e) {
    std::map<std::pair<QString, QString>, std::vector<Bound>> byDevice;
    for (const Bound& bound : boundsOf(e.site)) {
        byDevice[{bound.key.device, alarmKey(bound.key).number}].push_back(bound);
    }
    Faults faults;
    int pairs = 0;
    for (const auto& [device, bounds] : byDevice) {
        for (const Bound& high : bounds) {
            for (const Bound& low : bounds) {
                if (!belongsAbove(high, low)) continue;
                ++pairs;
                // An outer limit may be set to the inner one.
                if (high.value < low.value || (high.value == low.value && high.upper != low.upper))
                    faults.add(Tr::tr("%1 (%2) is not above %3 (%4)")
                                   .arg(high.name, formatNumber(high.value), low.name, formatNumber(low.value)));
            }
        }
    }
    if (pairs == 0) return skipped(Tr::tr("No value has both a high and a low limit."));
    return faults.judge(Fail, Tr::tr("High limits that are not above their low ones: %1."),
                        Tr::tr("Every high limit is above its low one."), reply(e));
}

Judgement plausibleThresholds(const Evidence& e) {
    Faults faults;
    int known = 0;
    for (const Bound& bound : boundsOf(e.site)) {
        const SignalEntry* entry = e.site.entry(bound.key);
        if (!entry || (!entry->lowest && !entry->highest)) continue;
        ++known;
        if (!isPlausible(e.site, bound.key, bound.value))
            faults.add(bound.name + ": " + amountText(e.site, bound.key, bound.value));
    }
    if (known == 0) return skipped(Tr::tr("No value with a known range was read."));
    return faults.judge(Fail, Tr::tr("Thresholds outside their plausible range: %1."),
                        Tr::tr("All %1 values with a known range lie within it.").arg(known), reply(e));
}

/// Whether the unit's lack of a setting is known, as opposed to our not having read it.
bool wasRead(const Evidence& e, Subject subject) {
    using enum binterface::Operation;
    return !need::wholeRead(e, subject == Subject::Threshold     ? ReadThresholds
                               : subject == Subject::StorageRule ? ReadStorageRules
                                                                 : ReadDevices);
}

Judgement asTemplate(const Evidence& e) {
    const TablePlan planned = planFromTables(*e.thresholdTemplate, e.site.settings(), *e.dialect, e.site);
    Faults faults;
    QStringList lacking;
    int absent = 0;  // From a device that the unit has. A row for every device, or for another, need not fit.
    QStringList unjudged = planned.badRows;
    for (const Change& change : planned.ofGoodRows) {
        const QString name = pointLabel(e.site, change.key);
        if (change.state == ChangeState::Planned) {
            const QString now = change.before.value_or(QString());
            faults.add(now.isEmpty() ? Tr::tr("%1 %2: no value, and the template has %3")
                                           .arg(name, rows::describeField(change), change.after)
                                     : Tr::tr("%1 %2: %3, and the template has %4")
                                           .arg(name, rows::describeField(change), now, change.after));
        } else if (wasRead(e, change.subject)) {
            const bool absentPoint = change.notes.empty() || change.notes.front().id == finding::kChangeSiteLacks;
            lacking << (absentPoint ? Tr::tr("%1: not in the unit").arg(name)
                                    : Tr::tr("%1: %2").arg(name, change.notes.front().text()));
            absent += e.site.settings().devices.contains(change.key.device) ? 1 : 0;
        } else {
            unjudged << Tr::tr("Not read: %1").arg(name);
        }
    }
    if (faults.lines.isEmpty() && !unjudged.isEmpty())
        return unusable(Tr::tr("The template has rows that cannot be used."), unjudged);
    if (faults.lines.isEmpty() && planned.unchanged.empty())
        return unusable(Tr::tr("No row of the template fits this unit."), lacking);
    Judgement result =
        faults.judge(Fail, Tr::tr("Settings that differ from the template: %1."),
                     Tr::tr("All %1 settings are as in the template.").arg(planned.unchanged.size()), reply(e));
    if (result.verdict == Pass && absent > 0)
        result = {Warn, Tr::tr("Settings of the template that the unit lacks: %1.").arg(absent), reply(e)};
    result.details << unjudged << lacking;
    result.unread = !unjudged.isEmpty();
    return result;
}

constexpr char kAdvice[] =
    QT_TRANSLATE_NOOP("Tr", "Correct them on the Configure page, or apply the operator's table.");

constexpr CheckKind kThresholdChecks[] = {
    {"thresholds-set", Needs(need::thresholdsRead), present, QT_TRANSLATE_NOOP("Tr", "Thresholds set"),
     QT_TRANSLATE_NOOP("Tr", "An alarm with no threshold, or with level 0, never comes."), kAdvice},
    {"thresholds-order", Needs(need::thresholds), order, QT_TRANSLATE_NOOP("Tr", "High limits above low ones"),
     QT_TRANSLATE_NOOP("Tr", "With its limits crossed, a value is always in alarm."), kAdvice},
    {"thresholds-plausible", Needs(need::thresholds), plausibleThresholds,
     QT_TRANSLATE_NOOP("Tr", "Thresholds plausible"),
     QT_TRANSLATE_NOOP("Tr", "The signal dictionary gives each value's range."), kAdvice},
    {"thresholds-template", Needs(need::thresholdTemplate), asTemplate,
     QT_TRANSLATE_NOOP("Tr", "Thresholds as in the template"),
     QT_TRANSLATE_NOOP("Tr", "The operator's table says what each threshold should be."), kAdvice},
};

}  // namespace

std::span<const CheckKind> thresholdChecks() {
    return kThresholdChecks;
}

}  // namespace fsuscope::commission
