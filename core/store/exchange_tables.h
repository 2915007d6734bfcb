#pragma once

#include "core/base/finding.h"
#include "core/store/database.h"

namespace fsuscope::store {

/// A unit's requests of these names, and whatever answered them, in order. With no FSUID, those of every unit.
std::vector<qint64> readExchangeIds(Database& database, const QStringList& names, const QString& unit);
/// What was found about a message, also afterwards, such as that its connection was reset.
std::vector<FindingId> readFindingIds(Database& database, qint64 message);

}  // namespace fsuscope::store
