#pragma once

#include "core/base/result.h"
#include "core/site/change.h"

namespace fsuscope::commission {

/// A threshold that a write check has changed, and not yet seen back at its old value.
struct PendingRestore {
    QString unitId{};
    PointKey key{};
    Role role = Role::Threshold;
    QString original{};
    QStringList tried{};  ///< The values that we wrote. Any other value in the unit was set by somebody else.

    Change change() const { return {.key = key, .role = role, .after = original}; }
    QString text() const;
};

/// At most one for each unit. They are kept outside the session, so that the next start finds them.
class PendingRestores {
public:
    explicit PendingRestores(const QString& dataFolder) : file_(dataFolder + "/pending-restores.json") {}

    Result<std::vector<PendingRestore>> all() const;
    Result<std::optional<PendingRestore>> of(const QString& unitId) const;
    Result<> add(const PendingRestore& restore) const;
    Result<> remove(const QString& unitId) const;

private:
    QString file_;
};

}  // namespace fsuscope::commission
