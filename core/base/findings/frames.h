#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kFrameCutShort;
extern const FindingKind kFrameShortContent;
extern const FindingKind kFrameExtraContent;
extern const FindingKind kFrameOutOfRange;
extern const FindingKind kFrameBadChoice;
extern const FindingKind kFrameNotNumber;
extern const FindingKind kFrameBadTime;
extern const FindingKind kYdtChksum;
extern const FindingKind kYdtLchksum;
extern const FindingKind kYdtLength;
extern const FindingKind kYdtShortInfo;
extern const FindingKind kYdtRefused;
extern const FindingKind kYdtPlainText;
extern const FindingKind kYdtRaw;
extern const FindingKind kYdtNoRequest;
extern const FindingKind kYdtUnanswered;
extern const FindingKind kPortUnreachable;
extern const FindingKind kPortUnplugged;
extern const FindingKind kPortNoPeer;
extern const FindingKind kPortCancelled;
extern const FindingKind kYdtExtraReply;

}  // namespace fsuscope::finding
