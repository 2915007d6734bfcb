#pragma once

#include "core/conversation/entry.h"
#include "core/site/site.h"
#include "core/store/database.h"

/// The units, their configuration, alarms and coverage, to and from their tables. A parameter `site` is empty for the
/// session's first unit, and the FSUID for any other.
namespace fsuscope::store {

/// Everything but the samples.
void writeSite(Database& database, const QString& site, const SiteUpdate& update);
SiteUpdate readSite(Database& database, const QString& site);
std::vector<Device> readDevices(Database& database, const QString& site);
std::optional<UnitInfo> readUnit(Database& database, const QString& site);
/// The units besides the first, in the order in which they appeared.
std::vector<UnitInfo> readOtherUnits(Database& database);

/// Drops the alarms that neither stood, began nor ended within the span.
void trimAlarms(Database& database, const QString& site, Span keep);

void writeAttachments(Database& database, const QString& site, const std::vector<Attachment>& attachments);
std::vector<Attachment> readAttachments(Database& database, const QString& site, const QString& kind);

}  // namespace fsuscope::store
