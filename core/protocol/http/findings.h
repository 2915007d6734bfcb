#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kHttpLooseHead;
extern const FindingKind kHttpLooseChunk;
extern const FindingKind kHttpTwoLengths;
extern const FindingKind kHttpPacked;
extern const FindingKind kHttpPackedDamaged;
extern const FindingKind kLinkOldTls;
extern const FindingKind kTlsOldVersion;

}  // namespace fsuscope::finding
