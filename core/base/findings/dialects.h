#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kXmlNameless;
extern const FindingKind kMessageNameCode;
extern const FindingKind kMessageRequestAsReply;
extern const FindingKind kResultFailureWithData;
extern const FindingKind kReplyNoValues;
extern const FindingKind kRequestNoDevice;
extern const FindingKind kPointTypeText;
extern const FindingKind kItemNoTime;
extern const FindingKind kAlarmEndByState;
extern const FindingKind kLoginScipSent;
extern const FindingKind kLoginNeedsAddress;
extern const FindingKind kLoginLoggedOut;
extern const FindingKind kFieldWithUnit;
extern const FindingKind kChangeRedirects;
extern const FindingKind kChangeLimitsOrder;
extern const FindingKind kHistoryFilled;
extern const FindingKind kHistoryNone;

}  // namespace fsuscope::finding
