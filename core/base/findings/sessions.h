#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kSessionWriteFailed;
extern const FindingKind kSessionDataLost;
extern const FindingKind kComputerSlept;
extern const FindingKind kComputerClockBack;

}  // namespace fsuscope::finding
