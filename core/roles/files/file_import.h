#pragma once

#include "core/protocol/unitfiles/unit_file.h"
#include "core/roles/files/transfer_queue.h"
#include "core/session/session.h"

namespace fsuscope {

struct Imported {
    qint64 added = 0;
    qint64 known = 0;  ///< The session had these already.

    QString text() const;
};

/// Adds to the session what a unit's file has and the session lacks: devices, samples or alarms. What the unit has told
/// us itself is never replaced, and another unit's file is refused. `read` runs on another thread.
void importUnitFile(Session& session, std::function<Result<unitfiles::UnitFile>()> read,
                    std::function<void(Result<Imported>)> done);

/// Fetches the performance files for that time, and imports their samples within it. The last note has the counts.
/// A unit that keeps no such files is asked for its history instead.
void fillGaps(Session& session, Span span, TransferQueue::Done done);

}  // namespace fsuscope
