#pragma once

#include "core/base/result.h"

namespace fsuscope {

/// The fingerprint that each unit first showed. It goes by FSUID, because many units share one address.
class PinStore {
public:
    explicit PinStore(QString file) : file_(std::move(file)) {}

    /// Empty where the unit has none yet.
    Result<QString> certificateOf(const QString& unitId) const;
    Result<> pinCertificate(const QString& unitId, const QString& fingerprint) const;

private:
    QString file_;
};

}  // namespace fsuscope
