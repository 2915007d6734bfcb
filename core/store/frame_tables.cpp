#include "core/store/frame_tables.h"

namespace fsuscope::store {

using frames::Assembly;

void writeFrameParts(Database& database, const Entry& entry) {
    if (entry.reading) database.run("INSERT OR REPLACE INTO meta VALUES ('frames', ?)", entry.reading->toJson());
    for (const Assembly& each : entry.assemblies)
        database.run("INSERT OR REPLACE INTO assemblies VALUES (?, ?, ?)", each.id, each.toJson(), each.bytes());
}

frames::Options readFrameOptions(Database& database) {
    Query row = database.query("SELECT value FROM meta WHERE key = 'frames'");
    return row.next() ? frames::Options::fromJson(row.json(0).toObject()) : frames::Options();
}

std::vector<Assembly> readAssemblies(Database& database) {
    std::vector<Assembly> all;
    for (Query row = database.query("SELECT json FROM assemblies ORDER BY id"); row.next();)
        all.push_back(Assembly::fromJson(row.json(0).toObject(), {}));
    return all;
}

std::optional<Assembly> readAssembly(Database& database, qint64 id) {
    Query row = database.query("SELECT json, bytes FROM assemblies WHERE id = ?", id);
    return row.next() ? std::optional(Assembly::fromJson(row.json(0).toObject(), row.blob(1))) : std::nullopt;
}

}  // namespace fsuscope::store
