#pragma once

#include "core/roles/bus/bus_role.h"
#include "core/roles/bus/findings.h"

namespace fsuscope::bus {

/// What a scan and a poll share. The outcome has a `problem`.
template <typename Outcome>
class BusJob : public JobOf<Outcome> {
protected:
    BusJob(Session& session, BusStatus::Work work) : master_(busOf(session)), work_(work) {}

    /// We are the master.
    virtual void work() = 0;

    void begin() override {
        if (master_.status().work != BusStatus::Work::None) {
            outcome_.problem = makeFinding(finding::kBusBusy);
            return this->finish(outcome_);
        }
        working_ = true;
        master_.setWork(work_);
        QObject::connect(&master_, &Master::statusChanged, caller(), [this](const BusStatus& status) {
            if (status.yieldedTo || status.state == BusStatus::State::Closed) this->interrupt();
        });
        master_.whenReady(caller(), [this](const std::optional<Finding>& problem) { problem ? end(problem) : work(); });
    }

    /// What is waited for on its behalf, a request or a timer, goes with the job's end.
    QObject* caller() const { return caller_.get(); }

    void end(const std::optional<Finding>& problem = {}) {
        if (!caller_) return;
        caller_.reset();
        outcome_.problem = problem;
        if (working_) master_.setWork(BusStatus::Work::None);
        this->finish(outcome_);
    }

    Master& master_;
    Outcome outcome_;

private:
    BusStatus::Work work_;
    bool working_ = false;
    std::unique_ptr<QObject> caller_ = std::make_unique<QObject>();
};

}  // namespace fsuscope::bus
