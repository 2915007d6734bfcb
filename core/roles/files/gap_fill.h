#pragma once

#include "core/roles/files/transfer_queue.h"
#include "core/session/session.h"

namespace fsuscope {

/// Fetches the performance files for that time, and imports their samples within it. The last note has the counts.
/// A unit that keeps no such files is asked for its history instead.
void fillGaps(Session& session, Span span, TransferQueue::Done done);

}  // namespace fsuscope
