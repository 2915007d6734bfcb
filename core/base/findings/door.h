#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kTunnelXor;
extern const FindingKind kTunnelLength;
extern const FindingKind kTunnelEscape;
extern const FindingKind kTunnelMisaligned;
extern const FindingKind kTunnelCutShort;
extern const FindingKind kTunnelCommand;
extern const FindingKind kTunnelHighFirst;
extern const FindingKind kTunnelUnknownPayload;
extern const FindingKind kTunnelReassembled;
extern const FindingKind kDoorTunnelLost;
extern const FindingKind kDoorOtherUnit;
extern const FindingKind kDoorIsTunnel;
extern const FindingKind kDoorNoReply;
extern const FindingKind kDoorOutcomeUnknown;
extern const FindingKind kDoorNoPermission;
extern const FindingKind kDoorWrongPassword;
extern const FindingKind kDoorRecordsMissing;
extern const FindingKind kDoorUsersMissing;
extern const FindingKind kDoorReplyUnclear;
extern const FindingKind kDoorWhichPort;
extern const FindingKind kDoorUncheckedBytes;
extern const FindingKind kDoorHarmfulBytes;

}  // namespace fsuscope::finding
