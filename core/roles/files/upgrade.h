#pragma once

#include "core/roles/files/transfer_queue.h"
#include "core/session/session.h"

/// An upgrade is a file in the unit's upgrade folder or its root, and a reboot (4.5 §5.6.4). The user confirms in
/// between.
namespace fsuscope {

/// Asks the unit who it is, and sends nothing.
void reviewUpgrade(Session& session, const QString& local, WriteDone done);
/// Every byte is read back before the file gets its name. The notes name other files there, which the unit may use too.
void uploadUpgrade(Session& session, const QString& local, Consent consent, TransferQueue::Done done);

/// From GET_LOGININFO, or else from its LOGIN. Empty where neither gives it.
void readVersion(Session& session, std::function<void(QString)> done);

struct Restarted {
    QString before{};
    QString after{};
    Write reboot{};

    bool returned() const { return !reboot.plan.empty() && reboot.plan.front().state == ChangeState::Verified; }
    /// The upgrade's state: verified if the version changed, accepted if the unit gives no version.
    ChangeState state() const;
    /// What came of it, in a sentence.
    Finding outcome() const;
};

/// The reboot that installs the upgrade, as a write to review.
Write restartAfter(const Transfer& upgrade);
/// Reboots, waits for its LOGIN or its first answer, and reads the version again.
void restartForUpgrade(Session& session, const Write& reviewed, const WriteOptions& options,
                       std::function<void(Restarted)> done);

}  // namespace fsuscope
