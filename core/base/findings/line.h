#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kLineCrc;
extern const FindingKind kLineCrcLowFirst;
extern const FindingKind kLineCrcWithSync;
extern const FindingKind kLineCrcWithSyncLowFirst;
extern const FindingKind kLineCrcWithoutSync;
extern const FindingKind kLineCrcWithoutNumber;
extern const FindingKind kLineSyncSwapped;
extern const FindingKind kLineTail;
extern const FindingKind kLineTooLong;
extern const FindingKind kLineEdition2010;
extern const FindingKind kLineEdition2015;
extern const FindingKind kLineMaybe2015;
extern const FindingKind kLineUnknownPacket;
extern const FindingKind kLineFrameType;
extern const FindingKind kLineClockUnset;
extern const FindingKind kLineHumidityTenths;
extern const FindingKind kLineOtherKind;
extern const FindingKind kLineFailed;
extern const FindingKind kLineResent;
extern const FindingKind kLineReplyNumber;
extern const FindingKind kLinePieceNumber;
extern const FindingKind kLinePiecesMissing;
extern const FindingKind kLinePiecesRepeated;
extern const FindingKind kLinePiecesLate;
extern const FindingKind kLineNoReply;
extern const FindingKind kLineNotHeard;
extern const FindingKind kLineBadCommand;
extern const FindingKind kLineMayLoseContact;

}  // namespace fsuscope::finding
