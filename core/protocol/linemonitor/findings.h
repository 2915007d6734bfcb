#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kLineNoLayout;
extern const FindingKind kLineLayoutAssumed;
extern const FindingKind kLineWideRadiation;
extern const FindingKind kLineFloatHours;
extern const FindingKind kLineRequestFlag;
extern const FindingKind kLineEditionUnknown;
extern const FindingKind kLineNotInEdition;
extern const FindingKind kLineUnconfirmed;

}  // namespace fsuscope::finding
