#pragma once

#include "core/site/site.h"
#include "core/store/database.h"

/// The journal of writes, and the snapshot taken before the first, to and from their tables.
namespace fsuscope::store {

void writeJournal(Database& database, const SiteUpdate& update);
void readJournal(Database& database, SiteUpdate& site);

}  // namespace fsuscope::store
