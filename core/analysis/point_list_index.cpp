#include "core/analysis/point_list_index.h"

#include <algorithm>

namespace fsuscope::commission {

PointListIndex::PointListIndex(PointList list) : list_(std::move(list)) {
    const QList<DesignRow>& rows = list_.rows;
    QString sheet;
    for (qsizetype i = 0; i < rows.size(); ++i) {
        const DesignRow& row = rows[i];
        const bool beginsSheet = i == 0 || row.sheet() != rows[i - 1].sheet();
        if (beginsSheet) sheet = plainName(row.sheet().toString());
        if (beginsSheet || !row.namesSite()) bySheet_[sheet] << i;
        if (!row.unitId.isEmpty())
            byUnit_[plainId(row.unitId)] << i;
        else if (!row.siteName.isEmpty())
            byName_[plainName(row.siteName)] << i;
        else
            (row.namesSite() ? bySiteIdOnly_ : ofNoSite_) << i;
    }
}

PointList PointListIndex::forSite(const QString& unitId, const QString& siteName) const {
    const QString name = plainName(siteName);
    Places places =
        byUnit_.value(plainId(unitId)) + byName_.value(name) + bySiteIdOnly_ + bySheet_.value(name, ofNoSite_);
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    PointList candidates{list_.name, {}, list_.leftOut};
    for (const qsizetype i : places) candidates.rows << list_.rows[i];
    return candidates.forSite(unitId, siteName);
}

}  // namespace fsuscope::commission
