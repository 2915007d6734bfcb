#pragma once

#include "core/store/database.h"

namespace fsuscope::store {

inline constexpr int kFormatVersion = 1;
inline constexpr char kSessionSuffix[] = ".fsus";

/// By its name, or by SQLite's first bytes.
bool looksLikeSession(const QString& path);

/// Makes the tables in an empty file; checks any other. True where it made them.
bool prepareForWriting(Database& database);
/// Throws where the file is not a session, or is from a later release.
void checkFormat(Database& database);

}  // namespace fsuscope::store
