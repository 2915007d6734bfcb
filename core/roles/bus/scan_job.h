#pragma once

#include <deque>

#include "core/base/findings/frames.h"
#include "core/roles/bus/bus_job.h"

namespace fsuscope::bus {

/// Asks each address with pure reads. Any sound answer proves a device, even a refusal or a late one.
class ScanJob : public BusJob<ScanOutcome> {
public:
    ScanJob(Session& session, const Scan& wanted) : BusJob(session, BusStatus::Work::Scanning), wanted_(wanted) {}

private:
    void work() override;
    void interrupt() override { end(master_.status().yieldedTo.value_or(makeFinding(finding::kPortCancelled))); }
    void planProbes();
    void probeNext();
    void identifyNext();
    std::optional<Finding> damage() const;
    void take(const Telegram& answer, const Tracked& frame);
    std::optional<size_t> indexOf(const Telegram& telegram) const;

    Scan wanted_;
    std::deque<Telegram> probes_;
    std::deque<Telegram> followUps_;  ///< Reads whose answers may show a found device's model.
    std::vector<Telegram> answers_;   ///< The first of each of the outcome's devices.
    std::vector<Telegram> damaged_;   ///< The probes that had a damaged answer.
    BusSettings::Carrier carrier_ = BusSettings::Carrier::Bare;
    int all_ = 0;
};

}  // namespace fsuscope::bus
