#pragma once

#include "core/store/database.h"

namespace fsuscope::store {

inline constexpr int kFormatVersion = 2;
inline constexpr char kSessionSuffix[] = ".fsus";

/// By its name, or by SQLite's first bytes.
bool looksLikeSession(const QString& path);

/// Makes the tables in an empty file; checks and upgrades any other. True where it made them.
bool prepareForWriting(Database& database);
/// Brings a file of an earlier format up to this one, whole or not at all.
void upgrade(Database& database);
/// Checks the file. One of an earlier format is left as it is, and looks like this format to this connection.
void prepareForReading(Database& database);
/// Makes one unit among many quick to read. Such indexes would slow an import, so they are made once it is over.
void indexUnits(Database& database);
/// Throws where the file is not a session, or is from a later release.
void checkFormat(Database& database);

}  // namespace fsuscope::store
