#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kScCertificatePinned;
extern const FindingKind kScCertificateChanged;
extern const FindingKind kScPinUnsaved;
extern const FindingKind kUnitPinUnsaved;
extern const FindingKind kTokenAbsent;
extern const FindingKind kRelayUnreachable;
extern const FindingKind kRelayCutShort;
extern const FindingKind kRelayLoop;
extern const FindingKind kRelayStranger;
extern const FindingKind kRelayUnknownCaller;
extern const FindingKind kRelayMethod;
extern const FindingKind kRelayTooMany;
extern const FindingKind kRelayBeforeLogin;
extern const FindingKind kRelayRedirected;
extern const FindingKind kRelayStopped;

}  // namespace fsuscope::finding
