#pragma once

#include "core/roles/sc/site_reader.h"
#include "core/writes/write_run.h"

namespace fsuscope {

/// A write on its way over the B interface. The steps that send its parts share it.
struct UnitRun {
    RunPtr run;
    UnitClient& client;
    SiteReader& reader;
    const UnitTracker& tracker;

    WriteRun* operator->() const { return run.get(); }
    const binterface::Dialect& dialect() const { return *client.contact().format.dialect; }

    /// `replied` is called only where the request left, and `notSent` otherwise.
    void send(const WriteRun::Indexes& indexes, UnitRequest request, UnitClient::Done replied, Next notSent) const;
};

/// What the unit's reply says of one item, or with no key, of the whole request.
Answer answerIn(const UnitReply& reply, const PointKey& key = {});
/// Finds a field that we sent back unchanged but that is now missing or reads differently.
std::optional<Finding> sideEffect(Subject subject, const PointKey& key, const Fields& sent, const Fields* now);
/// Whether the dialect's message for thresholds also sets the point's set value.
bool carriesSetValue(const binterface::Dialect& dialect);
/// Whether firmware of this unit's edition is known to apply this set value without its fraction.
bool mayBeCut(const UnitTracker& tracker, std::optional<double> setValue);

// Each sends the planned changes of its kind, and then calls `next`.
void sendSettings(const UnitRun& run, binterface::Operation operation, const Settings& fresh, bool omitSetValues,
                  Next next);
void sendControl(const UnitRun& run, size_t index, Next next);
void sendAdministration(const UnitRun& run, size_t index, Next next);

}  // namespace fsuscope
