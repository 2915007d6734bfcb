#pragma once

#include "core/base/finding.h"

/// What TCP shows of a call. The first argument is the address that was called.
namespace fsuscope::finding {

// The second argument of these is the unit, since there may be no request to name it.
extern const FindingKind kLinkRefused;
extern const FindingKind kLinkNoContact;
extern const FindingKind kScLinkRefused;
extern const FindingKind kScLinkNoContact;

extern const FindingKind kLinkReset;
extern const FindingKind kScLinkReset;
extern const FindingKind kScLinkClosed;
extern const FindingKind kScLinkTimeout;
extern const FindingKind kTcpResent;
extern const FindingKind kCaptureReplyMissed;

}  // namespace fsuscope::finding
