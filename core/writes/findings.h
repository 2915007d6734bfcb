#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kChangeNoLimits;
extern const FindingKind kChangeLimitsElsewhere;

}  // namespace fsuscope::finding
