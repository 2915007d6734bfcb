#pragma once

#include "core/commission/delivery/sc_caller.h"
#include "core/writes/write_run.h"

namespace fsuscope::commission {

/// Sends a confirmed delivery's events, one request each and in order. It stops at the first unknown outcome.
class DeliveryRun : public QObject {
public:
    DeliveryRun(Session& session, RunPtr run, Next done);

    void start();

private:
    void sendNext();
    std::optional<Finding> reasonToSkip() const;
    void sendPresent();
    void settle(const ScOutcome& outcome);
    void logIn(Next then);
    OwnRequest inChosenForm(OwnRequest request) const;
    bool triesOtherToken(const OwnRequest& request, bool refused);
    void noteAccepted(const SiteUpdate& update);

    Session& session_;
    RunPtr run_;
    Next done_;
    DeliveryOrder order_;
    ScCaller caller_;
    size_t present_ = 0;
    bool loggedIn_ = false;
    bool registered_ = false;  ///< The SC has shown that it knows the unit.
    bool otherToken_ = false;
    bool triedOtherToken_ = false;
    QSet<size_t> withoutBegin_;
    QSet<QString> acceptedMeanwhile_;
};

}  // namespace fsuscope::commission
