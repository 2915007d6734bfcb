#pragma once

#include "core/station/site_reader.h"

namespace fsuscope {

/// One plan on its way to the unit. The steps that send its parts share it.
struct WriteRun {
    UnitClient& client;
    SiteReader& reader;
    Recorder& recorder;
    const UnitTracker& tracker;
    QObject* context;
    Plan plan;
    bool passesLock = false;
    int rebootWaitMs = 0;
    std::optional<Finding> stopped{};  ///< Why nothing more is sent.

    using Indexes = std::vector<size_t>;

    /// Records these changes as they now stand.
    void journal(const Indexes& indexes);
    void conclude(size_t index, ChangeState state, std::optional<Finding> why = {});
    /// Journals them as unknown, which is what a crash must leave, and then sends. Where nothing left, they are put
    /// back as they were, and the run is stopped.
    void send(const Indexes& indexes, UnitRequest request, UnitClient::Done done);
};

using RunPtr = std::shared_ptr<WriteRun>;
using Next = std::function<void()>;

/// Whether the unit's answer refuses this item, as opposed to taking it or being lost.
bool refuses(const UnitReply& reply, const PointKey& key);
/// The reason to give for an item that it refuses.
Finding refusalOf(const UnitReply& reply);

// Each sends the planned changes of its kind, and then calls `next`.
void writeSettings(const RunPtr& run, binterface::Operation operation, const Settings& fresh, Next next);
void writeControl(const RunPtr& run, size_t index, Next next);
void writeAdministration(const RunPtr& run, size_t index, Next next);

binterface::Operation readOperationOf(Subject subject);

}  // namespace fsuscope
