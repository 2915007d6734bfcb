#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kCaptureEncryptedPackets;
extern const FindingKind kCaptureUnknownPackets;
extern const FindingKind kCaptureNestedTooDeep;

}  // namespace fsuscope::finding
