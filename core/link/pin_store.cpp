#include "core/link/pin_store.h"

#include <mutex>

#include "core/base/json_file.h"

namespace fsuscope {
namespace {

constexpr int kFormatVersion = 1;

// Sessions on many threads may meet their units at once, and each rewrites the whole file.
std::mutex pinsMutex;

QString keyOf(PinStore::Kind kind) {
    return kind == PinStore::Kind::Certificate ? "certificates" : "hostKeys";
}

}  // namespace

Result<QString> PinStore::pinOf(Kind kind, const QString& unit) const {
    const std::scoped_lock lock(pinsMutex);
    return readJsonFile(file_, kFormatVersion).map([&](const QJsonObject& pins) {
        return pins[keyOf(kind)][unit].toString();
    });
}

Result<> PinStore::pin(Kind kind, const QString& unit, const QString& fingerprint) const {
    const std::scoped_lock lock(pinsMutex);
    return readJsonFile(file_, kFormatVersion).and_then([&](QJsonObject pins) {
        QJsonObject units = pins[keyOf(kind)].toObject();
        units[unit] = fingerprint;
        pins[keyOf(kind)] = units;
        return writeJsonFile(file_, kFormatVersion, pins);
    });
}

}  // namespace fsuscope
