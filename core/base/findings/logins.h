#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kSecretPlain;
extern const FindingKind kLoginWeakHash;
extern const FindingKind kLoginHashCase;
extern const FindingKind kLoginNoId;
extern const FindingKind kLoginWrongUser;
extern const FindingKind kLoginWrongPassword;
extern const FindingKind kLoginUnknownAlgorithm;
extern const FindingKind kLoginUnchecked;
extern const FindingKind kLoginSecondUnit;
extern const FindingKind kLoginMoved;
extern const FindingKind kReportUnregistered;
extern const FindingKind kTokenMissing;
extern const FindingKind kTokenWrong;
extern const FindingKind kTokenHexForm;
extern const FindingKind kTokenAppid;
extern const FindingKind kTokenReplyUnsigned;
extern const FindingKind kTokenReplyWrong;
extern const FindingKind kTokenNoKey;
extern const FindingKind kReplyOtherUnit;

}  // namespace fsuscope::finding
