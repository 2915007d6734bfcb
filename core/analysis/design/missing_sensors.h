#pragma once

#include "core/analysis/design/design_comparison.h"
#include "core/analysis/walk_test.h"

namespace fsuscope::commission {

/// Puts the sensors that the design has and the unit lacks on the checklist, and takes off those no longer missing.
void listMissingSensors(WalkTest& walk, const Site& site, const DesignComparison& comparison);

}  // namespace fsuscope::commission
