#pragma once

#include <vector>

#include "core/conversation/note.h"
#include "core/store/database.h"

namespace fsuscope::store {

void writeNotes(Database& database, const std::vector<Note>& notes);
/// Those on incidents by their unit, then those on messages in the messages' order.
std::vector<Note> readNotes(Database& database);

}  // namespace fsuscope::store
