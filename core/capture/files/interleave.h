#pragma once

#include "core/capture/files/runs.h"

namespace fsuscope::capture {

/// Reads runs, given in order of their start, into one sink in order of time. Readers cannot be paused, so where two
/// overlap, the messages of the smaller wait in memory, up to a limit.
Result<> interleave(const std::vector<Run>& runs, const PartOpener& open, const Sink& sink);

}  // namespace fsuscope::capture
