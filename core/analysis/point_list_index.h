#pragma once

#include "core/analysis/point_list.h"

#include <QHash>

namespace fsuscope::commission {

/// Finds each site's rows in a list of many sites, without going through those of the others.
class PointListIndex {
public:
    explicit PointListIndex(PointList list);

    /// What PointList::forSite() gives. Neither argument may be empty.
    PointList forSite(const QString& unitId, const QString& siteName) const;

private:
    using Places = QList<qsizetype>;

    PointList list_;
    QHash<QString, Places> byUnit_;
    QHash<QString, Places> byName_;
    /// The rows that name no site, and each sheet's first, since a sheet may be named for its site.
    QHash<QString, Places> bySheet_;
    Places ofNoSite_;
    Places bySiteIdOnly_;
};

}  // namespace fsuscope::commission
