#pragma once

#include "core/site/site.h"
#include "core/store/database.h"
#include "core/store/entry.h"

/// The unit, its configuration, its alarms and the coverage, to and from their tables.
namespace fsuscope::store {

/// Everything but the samples.
void writeSite(Database& database, const SiteUpdate& update);
SiteUpdate readSite(Database& database);

/// Drops the alarms that neither stood, began nor ended within the span.
void trimAlarms(Database& database, Span keep);

void writePapers(Database& database, const std::vector<Paper>& papers);
std::vector<Paper> readPapers(Database& database, const QString& kind);

}  // namespace fsuscope::store
