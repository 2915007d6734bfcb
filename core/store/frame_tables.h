#pragma once

#include "core/conversation/entry.h"
#include "core/store/database.h"

/// What a session holds for the binary protocols, beside their messages.
namespace fsuscope::store {

void writeFrameParts(Database& database, const Entry& entry);
frames::Options readFrameOptions(Database& database);
/// In order, without their bytes.
std::vector<frames::Assembly> readAssemblies(Database& database);
std::optional<frames::Assembly> readAssembly(Database& database, qint64 id);

}  // namespace fsuscope::store
