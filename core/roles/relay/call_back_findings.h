#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kRelayScWrite;
extern const FindingKind kRelaySteeredPast;
extern const FindingKind kRelayRewritten;
extern const FindingKind kRelayNotRewritten;
extern const FindingKind kRelayLoginNamesUnit;
extern const FindingKind kRelayNoCallBackPort;
extern const FindingKind kRelayNotTheSc;
extern const FindingKind kRelayCallNotPassed;

}  // namespace fsuscope::finding
