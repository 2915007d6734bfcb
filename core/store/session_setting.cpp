#include "core/store/session_setting.h"

#include "core/protocol/binterface/protocol.h"
#include "core/protocol/frames/frame.h"

namespace fsuscope::store {
namespace {

std::optional<QJsonObject> readMeta(Database& database, const QString& key) {
    Query row = database.query("SELECT value FROM meta WHERE key = ?", key);
    return row.next() ? std::optional(row.json(0).toObject()) : std::nullopt;
}

void writeMeta(Database& database, const QString& key, const QJsonObject& value) {
    database.run("INSERT OR REPLACE INTO meta VALUES (?, ?)", key, value);
}

}  // namespace

std::optional<Zone> readZone(Database& database) {
    const auto json = readMeta(database, "zone");
    return json ? std::optional(Zone::fromJson(*json)) : std::nullopt;
}

std::optional<QJsonObject> readNames(Database& database) {
    return readMeta(database, "names");
}

Zone zoneOfOldSession(Database& database) {
    // A line monitor's past samples are stored under both kinds of time, with no clock offset between them.
    Query sample = database.query(
        "SELECT sampled_at - history.at / 1000 FROM history JOIN messages ON messages.id = message WHERE protocol <> ? "
        "LIMIT 1",
        binterface::protocol().name());
    return sample.next() ? Zone::fromJson({{"offset", static_cast<int>(sample.integer(0))}}) : Zone::ofChina();
}

Zone settleZone(Database& database, const ZoneChoice& choice, bool isNew) {
    if (const auto kept = readZone(database)) {
        if (const auto same = choice.agreesWith(*kept); !same) throw std::runtime_error(same.error().toStdString());
        return *kept;
    }
    // What is only assumed of an old session is not written, so that the user can still correct it.
    if (!isNew && !choice.given && choice.otherwise == Zone::ofChina()) return zoneOfOldSession(database);
    Zone zone = choice.given.value_or(choice.otherwise);
    writeMeta(database, "zone", zone.toJson());
    return zone;
}

void addNames(Database& database, const QJsonObject& names) {
    QJsonObject all = readNames(database).value_or(QJsonObject());
    for (const QString& part : names.keys()) {
        if (!names[part].isObject()) continue;
        QJsonObject entries = all[part].toObject();
        const QJsonObject added = names[part].toObject();
        for (auto each = added.begin(); each != added.end(); ++each) entries[each.key()] = *each;
        all[part] = entries;
    }
    writeMeta(database, "names", all);
}

}  // namespace fsuscope::store
