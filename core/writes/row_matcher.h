#pragma once

#include <QHash>

#include "core/base/result.h"
#include "core/site/settings.h"

namespace fsuscope {

/// Finds the items that a row's IDs mean, although a spreadsheet may have stripped their zeros.
class RowMatcher {
public:
    explicit RowMatcher(const std::vector<PointKey>& keys);

    /// The unit's device with this ID. Empty where it has none.
    Result<QString> device(const QString& id) const;
    /// With no device, on every device; with no number, all of the signal's points.
    Result<std::vector<PointKey>> points(const QString& device, const QString& signal, const QString& number) const;

private:
    QHash<QString, QStringList> devices_;  ///< Both are keyed by the ID without its leading zeros.
    QHash<QString, std::vector<PointKey>> signals_;
};

}  // namespace fsuscope
