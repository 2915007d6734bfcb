#pragma once

#include "core/conversation/entry.h"
#include "core/site/site.h"
#include "core/store/database.h"

/// The unit, its configuration, its alarms and the coverage, to and from their tables.
namespace fsuscope::store {

/// Everything but the samples.
void writeSite(Database& database, const SiteUpdate& update);
SiteUpdate readSite(Database& database);

/// Drops the alarms that neither stood, began nor ended within the span.
void trimAlarms(Database& database, Span keep);

void writeAttachments(Database& database, const std::vector<Attachment>& attachments);
std::vector<Attachment> readAttachments(Database& database, const QString& kind);

}  // namespace fsuscope::store
