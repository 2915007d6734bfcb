#include "core/commission/pending_restores.h"

#include "core/base/json_file.h"
#include "core/base/tr.h"

#include <QJsonArray>

namespace fsuscope::commission {
namespace {

constexpr int kFormatVersion = 1;

/// An undefined `value` removes the unit's entry.
Result<> put(const QString& file, const QString& unitId, const QJsonValue& value) {
    return readJsonFile(file, kFormatVersion).and_then([&](const QJsonObject& json) {
        QJsonObject units = json["units"].toObject();
        units.insert(unitId, value);
        return writeJsonFile(file, kFormatVersion, {{"units", units}});
    });
}

}  // namespace

QString PendingRestore::text() const {
    return Tr::tr("A write check on unit %1 was cut short. The threshold of %2 may not be back at %3.")
        .arg(unitId, key.toString(), original);
}

Result<std::vector<PendingRestore>> PendingRestores::all() const {
    return readJsonFile(file_, kFormatVersion).map([](const QJsonObject& json) {
        std::vector<PendingRestore> restores;
        const QJsonObject units = json["units"].toObject();
        for (const QString& id : units.keys()) {
            const QJsonValue each = units[id];
            restores.push_back({id, keyFromJson(each["key"]), roleFromName(each["field"].toString()),
                                each["original"].toString(), each["tried"].toVariant().toStringList()});
        }
        return restores;
    });
}

Result<std::optional<PendingRestore>> PendingRestores::of(const QString& unitId) const {
    return all().map([&](const std::vector<PendingRestore>& restores) {
        const auto found = std::ranges::find(restores, unitId, &PendingRestore::unitId);
        return found == restores.end() ? std::nullopt : std::optional(*found);
    });
}

Result<> PendingRestores::add(const PendingRestore& restore) const {
    return put(file_, restore.unitId,
               QJsonObject{{"key", keyToJson(restore.key)},
                           {"field", roleName(restore.role)},
                           {"original", restore.original},
                           {"tried", QJsonArray::fromStringList(restore.tried)}});
}

Result<> PendingRestores::remove(const QString& unitId) const {
    return put(file_, unitId, QJsonValue::Undefined);
}

}  // namespace fsuscope::commission
