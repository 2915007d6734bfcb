#include "core/analysis/checks/catalogue.h"
#include "core/base/findings/b_interface.h"
#include "core/base/text.h"

#include <algorithm>
#include <set>

namespace fsuscope::commission {
namespace {

using enum Verdict;
using binterface::Operation;

constexpr qint64 kSamplingSeconds = 600;

Judgement clockOffset(const Evidence& e) {
    const auto& clock = e.site.unit().clock;
    const Finding* first = findFinding(e.findings, finding::kClockOffset);
    const qint64 message = first ? first->message : e.lastMessage;
    const QString text = Tr::tr("Clock offset: %1 (from %2)").arg(clock->text(), clock->sourceLabel());
    if (const qint64 hours = wholeHoursIn(clock->seconds))
        return {Fail,
                Tr::tr("The clock is off by %1 whole hours, which is a time-zone error.").arg(qAbs(hours)),
                message,
                {text}};
    return {clock->tooLarge() ? Fail : Pass, text, message};
}

/// Whether the stamps are off by what the clock was until we set it, so lately that no sample need have been taken.
bool stampedBeforeClockWasSet(const Evidence& e, qint64 skew) {
    Instant read = 0;
    for (const Point& point : e.site.points()) {
        if (point.latest && point.latest->sampledAt && !point.latest->historic) read = std::max(read, point.latest->at);
    }
    return std::ranges::any_of(e.site.journal(), [&](const Change& change) {
        if (change.subject != Subject::Clock || read - change.at > kSamplingSeconds * 1000) return false;
        if (change.state != ChangeState::Verified) return false;
        const auto before = WallTime::parse(change.before.value_or(QString()));
        const auto after = WallTime::parse(change.after);
        return before && after && qAbs(before->seconds - after->seconds) > 60 &&
               qAbs(before->seconds - after->seconds - skew) <= kSamplingSeconds;
    });
}

Judgement clockZone(const Evidence& e) {
    const qint64 skew = stampSkew(e.site).value_or(0);
    const qint64 message = lastReplyTo(e, Operation::ReadData);
    const auto& offset = e.site.unit().clock;
    const qint64 clock = offset && !mayBeOldSamples(*offset) ? offset->seconds : 0;
    if ((skew > 60 || wholeHoursIn(skew) != 0) && stampedBeforeClockWasSet(e, skew))
        return unusable(
            Tr::tr("Its values may have been stamped before the clock was set. Check again in a few minutes."));
    if (const qint64 hours = wholeHoursIn(skew) != 0 ? wholeHoursIn(skew) : wholeHoursIn(skew - clock)) {
        return {Fail,
                (hours > 0 ? Tr::tr("Its time stamps are %1 h ahead: a time-zone error.")
                           : Tr::tr("Its time stamps are %1 h behind: a time-zone error."))
                    .arg(qAbs(hours)),
                message};
    }
    // A sample's time may be old with a correct clock, but never in the future.
    if (std::min(skew, skew - clock) > 60)
        return {Fail, Tr::tr("Its time stamps are %1 ahead of its own clock.").arg(formatDuration(skew - clock)),
                message};
    if (qAbs(skew) > 2 * kSamplingSeconds)
        return unusable(Tr::tr("Its time stamps are %1 from the site's time, which does not tell their zone.")
                            .arg(formatDuration(qAbs(skew))));
    return {Pass, Tr::tr("Its time stamps are in the site's time zone."), message};
}

template <Role role>
Judgement load(const Evidence& e) {
    const auto& [percent, shownBy] = e.loads.at(role);
    const QString text =
        shownBy.timing == Timing::Exact
            ? Tr::tr("%1 % in use at the peak, at %2.").arg(formatNumber(percent), formatInstant(shownBy.at))
            : Tr::tr("%1 % in use at the peak.").arg(formatNumber(percent));
    return {percent > 90 ? Fail : percent > 80 ? Warn : Pass, text, shownBy.id};
}

/// `part` is the index of this kind of ID in the dictionary's "ids" convention.
Judgement idForms(const Evidence& e, int part, const std::set<QString>& ids) {
    const QString form = conventionOf(e.site, "ids").value(part);
    if (ids.empty() || form.isEmpty()) return skipped(Tr::tr("No such ID was seen."));
    const CodePattern pattern(QStringList{form});
    Faults faults;
    for (const QString& id : ids) {
        if (!pattern.fits(id)) faults.add(id);
    }
    return faults.judge(Warn, Tr::tr("IDs that are not in the operator's form: %1."),
                        Tr::tr("IDs checked: %1.").arg(ids.size()), e.lastMessage);
}

Judgement unitId(const Evidence& e) {
    return idForms(e, 0,
                   e.site.unit().id.isEmpty() || e.messages == 0 ? std::set<QString>() : std::set{e.site.unit().id});
}

Judgement deviceIds(const Evidence& e) {
    std::set<QString> ids(e.roster.begin(), e.roster.end());
    for (const Point& point : e.site.points()) ids.insert(point.key.device);
    for (const auto& [id, device] : e.site.settings().devices) ids.insert(id);
    return idForms(e, 1, ids);
}

Judgement signalIds(const Evidence& e) {
    std::set<QString> ids;
    for (const Point& point : e.site.points()) ids.insert(point.key.signal);
    return idForms(e, 2, ids);
}

Judgement duplicates(const Evidence& e) {
    Faults faults;
    for (const auto& [key, message] : e.duplicates)
        faults.add(pointLabel(e.site, key) + "  " + key.toString(), message);
    return faults.judge(Fail, Tr::tr("IDs that come twice in one message: %1."),
                        Tr::tr("No device or point comes twice."), e.lastMessage);
}

constexpr char kLoadBasis[] =
    QT_TRANSLATE_NOOP("Tr", "Above 80 % there is little room for an alarm storm; above 90 %, none.");
constexpr char kLoadAdvice[] =
    QT_TRANSLATE_NOOP("Tr", "Restart the unit, and look again. If it stays high, tell its maker.");
constexpr char kIdBasis[] = QT_TRANSLATE_NOOP("Tr", "The SC files data by the operator's coding rules.");
constexpr char kIdAdvice[] =
    QT_TRANSLATE_NOOP("Tr", "Compare them with the operator's list, and correct them in the unit.");

constexpr CheckKind kUnitChecks[] = {
    {"clock-offset", Needs(need::clock), clockOffset, QT_TRANSLATE_NOOP("Tr", "Clock within 10 s"),
     QT_TRANSLATE_NOOP("Tr", "Alarms and samples carry the unit's time."),
     QT_TRANSLATE_NOOP(
         "Tr", "Check this computer's clock and the site's zone first. Then set the unit's zone, and sync its clock."),
     "4.5 §5.5.12; 4.0 §5.6.11"},
    {"clock-zone", Needs(need::anyValue, need::stamps), clockZone, QT_TRANSLATE_NOOP("Tr", "Time zone"),
     QT_TRANSLATE_NOOP("Tr", "Alarms and values are filed under the unit's own time stamps."),
     QT_TRANSLATE_NOOP(
         "Tr", "Check this computer's clock and the site's zone first. Then set the unit's zone, and sync its clock.")},
    {"cpu", Needs(need::load<Role::Cpu>), load<Role::Cpu>, QT_TRANSLATE_NOOP("Tr", "CPU load"), kLoadBasis,
     kLoadAdvice},
    {"memory", Needs(need::load<Role::Memory>), load<Role::Memory>, QT_TRANSLATE_NOOP("Tr", "Memory use"), kLoadBasis,
     kLoadAdvice},
    {"disk", Needs(need::load<Role::Disk>), load<Role::Disk>, QT_TRANSLATE_NOOP("Tr", "Disk use"), kLoadBasis,
     QT_TRANSLATE_NOOP("Tr", "Delete old pictures and logs, and check that the unit clears them itself.")},
    {"id-unit", Needs(need::traffic), unitId, QT_TRANSLATE_NOOP("Tr", "Form of the unit's ID"), kIdBasis, kIdAdvice},
    {"id-devices", Needs(need::toPass<need::anyValue>), deviceIds, QT_TRANSLATE_NOOP("Tr", "Form of device IDs"),
     kIdBasis, kIdAdvice},
    {"id-signals", Needs(need::toPass<need::values>), signalIds, QT_TRANSLATE_NOOP("Tr", "Form of signal IDs"),
     kIdBasis, kIdAdvice},
    {"id-duplicates", Needs(need::toPass<need::values>), duplicates, QT_TRANSLATE_NOOP("Tr", "No duplicate IDs"),
     QT_TRANSLATE_NOOP("Tr", "The SC tells devices and points apart by their IDs."),
     QT_TRANSLATE_NOOP("Tr", "Give each its own ID or sequence number."), "4.5 §5.2; 4.0 §5.3"},
};

}  // namespace

std::span<const CheckKind> unitChecks() {
    return kUnitChecks;
}

}  // namespace fsuscope::commission
