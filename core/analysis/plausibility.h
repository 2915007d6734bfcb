#pragma once

#include "core/site/site.h"

namespace fsuscope::commission {

/// Whether this could be the point's reading or, for an alarm, its threshold. The dictionary's ranges are those of a
/// 48 V plant, so a battery string that is known to be longer or shorter is given its own.
bool isPlausible(const Site& site, const PointKey& key, double value);

}  // namespace fsuscope::commission
