#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kChangeNoLimits;
extern const FindingKind kChangeLimitsElsewhere;
extern const FindingKind kChangeBySc;
extern const FindingKind kChangeOvertaken;
extern const FindingKind kWriteOvertaken;

}  // namespace fsuscope::finding
