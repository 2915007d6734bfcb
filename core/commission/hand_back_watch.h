#pragma once

#include <QTcpSocket>

#include "core/commission/whereabouts.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope::commission {

/// Looks for signs that a relayed unit has gone back to its real SC. Attach it when relaying begins, so that it learns
/// how often the SC calls. It sends nothing until the hand-back begins.
class HandBackWatch : public SessionRole {
public:
    explicit HandBackWatch(Session& session);

    /// From now on it asks the unit, every few seconds, whether it is there. Once it is seen to have left, the session
    /// holds that as the visit's hand-back.
    void begin();
    void stop() override;
    Whereabouts whereabouts() const { return seen_.judge(); }

private:
    void follow(const ScStatus& status);
    void ask();
    void hear(const UnitReply& reply, Instant asked);
    void readScAddress(const QString& address, Instant asked);
    void findUnreportedAlarm();
    void knockAtSc();

    ScRole& sc_;
    Sightings seen_;
    QTimer next_;
    QTcpSocket knock_;
    Instant knocked_ = 0;
    bool watching_ = false;
    bool asking_ = false;
    bool loggedIn_ = false;
    bool marked_ = false;
};

}  // namespace fsuscope::commission
