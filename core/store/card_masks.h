#pragma once

#include "core/store/database.h"

namespace fsuscope::store {

/// Overwrites the door card numbers in a copy of a session. They stay in its free pages until it is vacuumed.
void maskCards(Database& copy);

}  // namespace fsuscope::store
