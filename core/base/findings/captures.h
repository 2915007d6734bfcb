#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kCaptureSkipped;
extern const FindingKind kCaptureLookalike;
extern const FindingKind kCaptureOddDigits;
extern const FindingKind kCaptureReformatted;
extern const FindingKind kCaptureCutShort;
extern const FindingKind kCaptureDamaged;
extern const FindingKind kCaptureLinkType;
extern const FindingKind kCaptureGap;
extern const FindingKind kCaptureFragmentsLost;
extern const FindingKind kCaptureResent;
extern const FindingKind kCaptureEncrypted;
extern const FindingKind kCaptureOtherTraffic;
extern const FindingKind kCaptureNothing;
extern const FindingKind kCaptureSeveralUnits;
extern const FindingKind kLoginMismatch;
extern const FindingKind kTokenMismatch;

}  // namespace fsuscope::finding
