#include "core/link/pin_store.h"

#include "core/base/json_file.h"

namespace fsuscope {
namespace {

constexpr int kFormatVersion = 1;

}  // namespace

Result<QString> PinStore::certificateOf(const QString& unitId) const {
    return readJsonFile(file_, kFormatVersion).map([&](const QJsonObject& pins) {
        return pins["certificates"][unitId].toString();
    });
}

Result<> PinStore::pinCertificate(const QString& unitId, const QString& fingerprint) const {
    return readJsonFile(file_, kFormatVersion).and_then([&](QJsonObject pins) {
        QJsonObject certificates = pins["certificates"].toObject();
        certificates[unitId] = fingerprint;
        pins["certificates"] = certificates;
        return writeJsonFile(file_, kFormatVersion, pins);
    });
}

}  // namespace fsuscope
