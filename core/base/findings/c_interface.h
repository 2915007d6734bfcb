#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kCintCrc;
extern const FindingKind kCintCrcArc;
extern const FindingKind kCintCrcZero;
extern const FindingKind kCintLength;
extern const FindingKind kCintEdition351;
extern const FindingKind kCintUnknownMessage;
extern const FindingKind kCintPadded;
extern const FindingKind kCintUtf8;
extern const FindingKind kCintTextDamaged;
extern const FindingKind kCintAlarm197;
extern const FindingKind kCintCountedIds;
extern const FindingKind kCintBadTime;
extern const FindingKind kCintTypeUnknown;
extern const FindingKind kCintValueType;
extern const FindingKind kCintLoginRefused;
extern const FindingKind kCintLoginUnanswered;
extern const FindingKind kCintNoReply;
extern const FindingKind kCintWriteUnanswered;
extern const FindingKind kCintTypeDiffers;
extern const FindingKind kCintReadBackCut;
extern const FindingKind kCintNotSent;
extern const FindingKind kCintFailed;
extern const FindingKind kCintUnknownIds;
extern const FindingKind kCintOtherPoint;
extern const FindingKind kCintReadOnly;
extern const FindingKind kCintNotReadBack;
extern const FindingKind kCintAlarmsMissed;
extern const FindingKind kCintChangesPassword;
extern const FindingKind kCintSetsClock;
extern const FindingKind kCintRewritesAlarms;
extern const FindingKind kScdbTableMissing;
extern const FindingKind kScdbColumnsMissing;
extern const FindingKind kScdbNoEngineeringStatus;
extern const FindingKind kScdbUnreadable;
extern const FindingKind kScdbNoSite;
extern const FindingKind kScdbEmpty;
extern const FindingKind kScdbSynnoGap;
extern const FindingKind kScdbSynnoPruned;
extern const FindingKind kScdbSynnoRepeated;
extern const FindingKind kScdbEndWithoutStart;
extern const FindingKind kScdbStartPruned;
extern const FindingKind kScdbOrphans;
extern const FindingKind kScdbHistoryOrphans;

}  // namespace fsuscope::finding
