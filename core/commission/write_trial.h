#pragma once

#include "core/analysis/run_record.h"
#include "core/commission/pending_restores.h"
#include "core/roles/sc/mini_sc.h"

namespace fsuscope::commission {

/// Puts the threshold back, unless somebody has set it since, and forgets it once that is known. It passes the lock,
/// which may have closed meanwhile. Skipped means that there was nothing to put back.
void restoreThreshold(MiniSc& sc, const PendingRestore& pending, std::function<void(ChangeState)> done);

/// The write checks: lower one harmless threshold a little, then perhaps below its reading, and put it back.
class WriteTrial : public QObject {
public:
    /// `site` is kept up to date by its owner. With `alarmWaitMs` at 0, no alarm is provoked.
    WriteTrial(MiniSc& sc, const Site& site, int alarmWaitMs, std::function<void(Trial)> done);

    void start();
    const Trial& soFar() const { return trial_; }
    /// It still restores the threshold.
    void cancel();

private:
    void write(const QString& value, std::function<void(const Change&)> done);
    void look(UnitClient::Done done);
    void provoke();
    void see(const SiteUpdate& update);
    void restore();

    MiniSc& sc_;
    const Site& site_;
    int alarmWaitMs_;
    std::function<void(Trial)> done_;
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
