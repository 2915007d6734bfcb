#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kHttpPacked;
extern const FindingKind kHttpPackedDamaged;

}  // namespace fsuscope::finding
