#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kFilesHungUp;
extern const FindingKind kFilesListingUnread;

}  // namespace fsuscope::finding
