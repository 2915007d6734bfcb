#include "core/analysis/checks/catalogue.h"

namespace fsuscope::commission {
namespace {

using enum Verdict;

Judgement threshold(const Evidence& e) {
    const Trial& trial = *e.run->trial;
    const QString name = pointLabel(e.site, trial.key);
    // Skipped means that it had its old value already.
    if (trial.restored != ChangeState::Verified && trial.restored != ChangeState::Skipped)
        return {Fail, Tr::tr("%1 may NOT be back at %2. Restore it.").arg(name, trial.original), trial.message};
    if (trial.changed != ChangeState::Verified)
        return {Fail, Tr::tr("%1: %2").arg(name, stateLabel(*trial.changed)), trial.message};
    return {Pass, Tr::tr("%1 was changed, read back, and restored to %2.").arg(name, trial.original), trial.message};
}

Judgement alarm(const Evidence& e) {
    const Trial& trial = *e.run->trial;
    const QString name = pointLabel(e.site, trial.key);
    if (!trial.alarmMs)
        return {Fail, Tr::tr("%1 was set below the reading, and no alarm came.").arg(name), trial.message};
    const QString took = QString::number(static_cast<double>(*trial.alarmMs) / 1000, 'f', 1);
    if (trial.alarmReported)
        return {*trial.alarmMs > 30'000 ? Fail : Pass, Tr::tr("%1 was reported after %2 s.").arg(name, took),
                trial.alarmMessage};
    if (e.sc.heldUp({e.run->at, e.span.to}))
        return unusable(Tr::tr("%1 showed after %2 s. The real SC was not taking reports.").arg(name, took));
    if (e.site.unit().reportingSince != 0)
        return {Fail, Tr::tr("%1 showed after %2 s, and was never reported.").arg(name, took), trial.alarmMessage};
    return {*trial.alarmMs > 30'000 ? Fail : Pass,
            Tr::tr("%1 showed after %2 s; reporting not tested.").arg(name, took), trial.alarmMessage};
}

constexpr CheckKind kWriteChecks[] = {
    {"write-threshold", Needs(need::writeTrial), threshold, QT_TRANSLATE_NOOP("Tr", "A threshold can be set"),
     QT_TRANSLATE_NOOP("Tr", "The SC must be able to change a threshold."),
     QT_TRANSLATE_NOOP("Tr", "Look at the journal on the Configure page, and check the threshold there."),
     "4.5 §5.5.7; 4.0 §5.6.6"},
    {"write-alarm", Needs(need::provokedAlarm), alarm, QT_TRANSLATE_NOOP("Tr", "A threshold raises its alarm"),
     QT_TRANSLATE_NOOP("Tr", "The centre should know within 30 s."),
     QT_TRANSLATE_NOOP("Tr", "Check the link, and the alarm's delay in the unit.")},
};

}  // namespace

std::span<const CheckKind> writeChecks() {
    return kWriteChecks;
}

}  // namespace fsuscope::commission
