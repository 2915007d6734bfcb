#pragma once

#include "core/analysis/evidence.h"
#include "core/analysis/walk_test.h"
#include "core/commission/defects/defect_log.h"

namespace fsuscope::commission {

/// What failed, and what was shown to be right. What was skipped, unread or untested is neither.
/// `began` is the time of what has none of its own.
std::vector<Sighting> sightingsOf(const Evidence& evidence, Instant began);
std::vector<Sighting> sightingsOf(const WalkTest& walk, const Site& site, Instant began);

}  // namespace fsuscope::commission
