#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kFilesUnreachable;
extern const FindingKind kFilesLinkLost;
extern const FindingKind kFilesNoDataLink;
extern const FindingKind kFilesGarbled;
extern const FindingKind kFilesNoSftp;
extern const FindingKind kFilesWrongPassword;
extern const FindingKind kFilesKeyRefused;
extern const FindingKind kFilesKeyNeeded;
extern const FindingKind kFilesBadKey;
extern const FindingKind kFilesHostKeyNew;
extern const FindingKind kFilesHostKeyChanged;
extern const FindingKind kFilesOldAlgorithms;
extern const FindingKind kFilesNoAlgorithm;
extern const FindingKind kFilesNoAddress;
extern const FindingKind kFilesNoAccount;
extern const FindingKind kFilesNotOpen;
extern const FindingKind kFilesCancelled;
extern const FindingKind kFilesNotFound;
extern const FindingKind kFilesRefused;
extern const FindingKind kFilesExists;
extern const FindingKind kFilesNotEmpty;
extern const FindingKind kFilesUnchanged;
extern const FindingKind kFilesBadName;
extern const FindingKind kFilesCannotResume;
extern const FindingKind kFilesWrongSize;
extern const FindingKind kFilesDiffers;
extern const FindingKind kFilesTooMany;
extern const FindingKind kFilesTooLarge;
extern const FindingKind kFilesLocal;
extern const FindingKind kFilesUnfinished;
extern const FindingKind kFilesLeftOut;
extern const FindingKind kFilesRenamed;
extern const FindingKind kFilesNoFolder;
extern const FindingKind kFilesGapsFilled;
extern const FindingKind kFilesNotBundled;
extern const FindingKind kFilesBundleLacks;
extern const FindingKind kFilesOtherUpgrades;
extern const FindingKind kFilesUpgraded;
extern const FindingKind kFilesSameVersion;
extern const FindingKind kFilesVersionUnread;
extern const FindingKind kUnitfileBadLine;
extern const FindingKind kUnitfileNoLevel;
extern const FindingKind kUnitfilePartlyRead;

}  // namespace fsuscope::finding
