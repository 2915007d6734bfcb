#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kCapturePackDamaged;
extern const FindingKind kCaptureFileLeftOut;

}  // namespace fsuscope::finding
