#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kHttpRefused;
extern const FindingKind kSoapLiteralPrefix;
extern const FindingKind kRequestTrial;
extern const FindingKind kPortOther;
extern const FindingKind kLinkNoCallBack;

}  // namespace fsuscope::finding
