#pragma once

#include "core/analysis/run_record.h"
#include "core/commission/pending_restores.h"
#include "core/roles/sc/sc_role.h"
#include "core/session/session.h"

namespace fsuscope::commission {

/// Restores the threshold, unless somebody has set it since, and drops the pending restore once the outcome is known.
/// It bypasses the lock, which may have closed meanwhile. Skipped means that there was nothing to restore.
void restoreThreshold(Session& session, const PendingRestore& pending, std::function<void(ChangeState)> done);

/// The write checks: lower one harmless threshold a little, then perhaps below its reading, and put it back.
class WriteTrial : public JobOf<Trial> {
public:
    /// With `alarmWaitMs` at 0, no alarm is provoked.
    WriteTrial(Session& session, int alarmWaitMs);

    const Trial& soFar() const { return trial_; }

private:
    void begin() override;
    /// An interrupted trial still restores the threshold.
    void interrupt() override;
    void write(const QString& value, std::function<void(const Change&)> done);
    void look(UnitClient::Done done);
    void provoke();
    void see(const SiteUpdate& update);
    void restore();

    Session& session_;
    const Site& site_;
    int alarmWaitMs_;
    Trial trial_;
    PendingRestore pending_;
    PointKey measured_;
    SiteReader reader_;
    QTimer poll_;
    QTimer deadline_;
    bool polling_ = false;
    bool watching_ = false;
};

}  // namespace fsuscope::commission
