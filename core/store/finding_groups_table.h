#pragma once

#include "core/conversation/finding_groups.h"
#include "core/store/database.h"

namespace fsuscope::store {

/// Adds the findings that come after `groups.lastRow`, as many as take a moment.
void groupMoreFindings(Database& database, FindingGroups& groups);

}  // namespace fsuscope::store
