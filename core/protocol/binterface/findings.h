#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kHttpRefused;
extern const FindingKind kSoapLiteralPrefix;
extern const FindingKind kRequestTrial;
extern const FindingKind kPortOther;
extern const FindingKind kLinkNoCallBack;
extern const FindingKind kPointOtherQuantity;

}  // namespace fsuscope::finding
