#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kCaptureUnheard;

}  // namespace fsuscope::finding
