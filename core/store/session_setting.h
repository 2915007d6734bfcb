#pragma once

#include "core/base/zone.h"
#include "core/store/database.h"

/// What a session takes from the computer that records it: the site's zone and the imported names.
namespace fsuscope::store {

/// Both give nothing for a session from a release that did not store it.
std::optional<Zone> readZone(Database& database);
std::optional<QJsonObject> readNames(Database& database);

/// The zone of the computer that recorded such a session, where our own conversions show it. Otherwise UTC+8.
Zone zoneOfOldSession(Database& database);

/// Gives the session its zone if it has none, and returns the one that it goes by. Throws where the user gave another.
Zone settleZone(Database& database, const ZoneChoice& choice, bool isNew);

/// Lays the content of a dictionary file over the names that the session has.
void addNames(Database& database, const QJsonObject& names);

}  // namespace fsuscope::store
