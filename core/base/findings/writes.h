#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kWriteUnrecorded;
extern const FindingKind kWriteLocked;
extern const FindingKind kWriteUnsupported;
extern const FindingKind kChangeSiteLacks;
extern const FindingKind kChangeAlready;
extern const FindingKind kChangeIrreversible;
extern const FindingKind kChangeAdmitsAll;
extern const FindingKind kChangeUnitChanged;
extern const FindingKind kChangeSignalsChanged;
extern const FindingKind kChangeUnchecked;
extern const FindingKind kChangeUnlisted;
extern const FindingKind kChangeNoDevice;
extern const FindingKind kChangeMayDropSignals;
extern const FindingKind kChangeSilences;
extern const FindingKind kChangeRaw;
extern const FindingKind kChangeImplausible;
extern const FindingKind kChangeRaises;
extern const FindingKind kChangeClears;
extern const FindingKind kChangeCrosses;
extern const FindingKind kChangeRealScCredentials;
extern const FindingKind kChangeRealScListed;
extern const FindingKind kChangeShutsUsOut;
extern const FindingKind kChangeEmptyRead;
extern const FindingKind kChangeBothAmounts;
extern const FindingKind kChangeWhichPoint;
extern const FindingKind kChangeNotAControl;
extern const FindingKind kChangeNotSent;
extern const FindingKind kChangeListedFailed;
extern const FindingKind kChangeReads;
extern const FindingKind kChangeSideEffect;
extern const FindingKind kChangeNotReadBack;
extern const FindingKind kChangeResent;
extern const FindingKind kChangeNewKeyWorks;
extern const FindingKind kChangeRestarting;
extern const FindingKind kChangeReturned;
extern const FindingKind kChangeNeverLeft;
extern const FindingKind kChangeNotReturned;
extern const FindingKind kWriteUnconfirmed;
extern const FindingKind kWriteMoved;
extern const FindingKind kWriteUnidentified;
extern const FindingKind kWriteSnapshotLacks;
extern const FindingKind kChangeUnidentified;
extern const FindingKind kChangeRemoves;
extern const FindingKind kChangeCarriesSetValue;
extern const FindingKind kChangeOtherPoint;
extern const FindingKind kChangePartLost;
extern const FindingKind kChangeInvalid;
extern const FindingKind kChangeFileUnread;
extern const FindingKind kChangeModeLost;

}  // namespace fsuscope::finding
