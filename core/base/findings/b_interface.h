#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kSecretMaskNotSent;
extern const FindingKind kSecretMaskInRequest;
extern const FindingKind kMessageNotSupported;
extern const FindingKind kMessageNotBInterface;
extern const FindingKind kMessageOtherDialect;
extern const FindingKind kMessageUnknown;
extern const FindingKind kMessageNameSpelling;
extern const FindingKind kMessageTooLarge;
extern const FindingKind kMessageTooManyItems;
extern const FindingKind kMessageUnexpected;
extern const FindingKind kMessageWrongReply;
extern const FindingKind kFieldMissing;
extern const FindingKind kFieldUnknown;
extern const FindingKind kFieldSpelling;
extern const FindingKind kFieldMisplaced;
extern const FindingKind kFieldTooLong;
extern const FindingKind kFieldNotNumber;
extern const FindingKind kFieldBadTime;
extern const FindingKind kFieldBadChoice;
extern const FindingKind kDataVanished;
extern const FindingKind kFieldCount;
extern const FindingKind kItemNoId;
extern const FindingKind kPointTypeZero;
extern const FindingKind kPointSingleNumbered;
extern const FindingKind kPointNumberUnpadded;
extern const FindingKind kResultRefused;
extern const FindingKind kResultVendorNumbering;
extern const FindingKind kResultAmbiguous;
extern const FindingKind kResultNotInEdition;
extern const FindingKind kReplySlow;
extern const FindingKind kAlarmResent;
extern const FindingKind kAlarmEndRefused;
extern const FindingKind kAlarmEndUnanswered;
extern const FindingKind kAlarmEndOtherSerial;
extern const FindingKind kAlarmEndTime;
extern const FindingKind kClockOffset;

}  // namespace fsuscope::finding
