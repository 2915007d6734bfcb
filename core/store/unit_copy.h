#pragma once

#include "core/store/database.h"

namespace fsuscope::store {

/// Makes a copy of a session the session of this unit alone. What cannot be shown to be the unit's goes. The file must
/// be vacuumed afterwards.
void keepOneUnit(Database& copy, const QString& id);

}  // namespace fsuscope::store
