#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kCaptureTooManyUnits;
extern const FindingKind kCaptureUnitUnknown;

}  // namespace fsuscope::finding
