#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kCaptureRowsLeftOut;
extern const FindingKind kCaptureBrokenRecord;

}  // namespace fsuscope::finding
