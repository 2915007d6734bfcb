#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kHttpBareLf;
extern const FindingKind kHttpNoReason;
extern const FindingKind kHttpMalformed;
extern const FindingKind kHttpHeadTooLarge;
extern const FindingKind kHttpBodyTooLarge;
extern const FindingKind kHttpNoLength;
extern const FindingKind kHttpTruncated;
extern const FindingKind kHttpStatus;
extern const FindingKind kHttpContentEncoding;
extern const FindingKind kLinkUnreachable;
extern const FindingKind kLinkTimeout;
extern const FindingKind kLinkClosed;
extern const FindingKind kLinkTls;
extern const FindingKind kTlsPinned;
extern const FindingKind kTlsChanged;
extern const FindingKind kTlsUnusable;
extern const FindingKind kLinkNoUnit;

}  // namespace fsuscope::finding
