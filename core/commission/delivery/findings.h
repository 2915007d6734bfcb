#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kDeliveryWalkTest;
extern const FindingKind kDeliveryDuringWalk;
extern const FindingKind kDeliveryOutlastedWalk;
extern const FindingKind kDeliveryWriteCheck;
extern const FindingKind kDeliveryRefusedLive;
extern const FindingKind kDeliveryUnanswered;
extern const FindingKind kDeliveryBeganEarlier;
extern const FindingKind kDeliveryMayRepeat;
extern const FindingKind kDeliveryNoEnd;
extern const FindingKind kDeliveryEndAtSc;
extern const FindingKind kDeliveryNoBegin;
extern const FindingKind kDeliveryUnreadable;
extern const FindingKind kDeliveryUnsigned;
extern const FindingKind kDeliveryNoPassword;
extern const FindingKind kDeliveryLoginRefused;
extern const FindingKind kDeliveryLoggedIn;
extern const FindingKind kDeliveryRefused;
extern const FindingKind kDeliveryMayWantLogin;
extern const FindingKind kDeliveryUnclear;
extern const FindingKind kDeliveryUnreachable;
extern const FindingKind kDeliveryBeginNotTaken;
extern const FindingKind kDeliveryOvertaken;
extern const FindingKind kDeliveryBusy;
extern const FindingKind kDeliveryToOurselves;

}  // namespace fsuscope::finding
