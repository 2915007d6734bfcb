#pragma once

#include "core/base/result.h"

namespace fsuscope {

/// The fingerprint that each unit first showed. It goes by FSUID, because many units share one address.
class PinStore {
public:
    explicit PinStore(QString file) : file_(std::move(file)) {}

    enum class Kind { Certificate, HostKey };

    /// Empty where the unit has none yet.
    Result<QString> pinOf(Kind kind, const QString& unit) const;
    Result<> pin(Kind kind, const QString& unit, const QString& fingerprint) const;

private:
    QString file_;
};

}  // namespace fsuscope
