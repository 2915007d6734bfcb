#pragma once

#include "core/store/database.h"

namespace fsuscope::store {

/// Makes a copy of a session the session of this unit alone. What cannot be shown to be the unit's goes. The file must
/// be vacuumed afterwards.
void keepOneUnit(Database& copy, const QString& id);

/// Where these messages are all given to one unit, leaves out those that a copy of it would, as perhaps another's.
std::vector<qint64> withoutOtherUnits(Database& tables, std::vector<qint64> ids);

}  // namespace fsuscope::store
