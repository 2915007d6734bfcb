#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kLaterEdition;
extern const FindingKind kLoadAsFractions;
extern const FindingKind kXmlEndTag;
extern const FindingKind kChangeKeepsSetValue;
extern const FindingKind kChangeMayBeCut;

}  // namespace fsuscope::finding
