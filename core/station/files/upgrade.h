#pragma once

#include "core/station/mini_sc.h"

/// An upgrade is a file in the unit's upgrade folder or its root, and a reboot (4.5 §5.6.4). The user confirms in
/// between.
namespace fsuscope {

/// Every byte is read back before the file gets its name. The notes name other files there, which the unit may use too.
void uploadUpgrade(MiniSc& sc, const QString& local, TransferQueue::Done done);

/// From GET_LOGININFO, or else from its LOGIN. Empty where neither gives it.
void readVersion(MiniSc& sc, std::function<void(QString)> done);

struct Restarted {
    QString before{};
    QString after{};
    PlanResult reboot{};

    bool returned() const { return !reboot.plan.empty() && reboot.plan.front().state == ChangeState::Verified; }
    /// What came of it, in a sentence.
    Finding outcome() const;
};

/// Reboots, waits for its LOGIN or its first answer, and reads the version again.
void restartForUpgrade(MiniSc& sc, int waitMs, std::function<void(Restarted)> done);

}  // namespace fsuscope
