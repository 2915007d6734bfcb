#pragma once

#include "core/sheet/sheet_writer.h"
#include "core/site/site.h"
#include "core/station/mini_sc.h"

namespace fsuscope::commission {

/// One way in which a site is not as it was. Where an item came or went, the field is empty and one side has nothing.
struct Delta {
    enum class Kind { Unit, Device, Point, Threshold, StorageRule };

    Kind kind = Kind::Unit;
    PointKey key{};
    Role role = Role::Unknown;
    std::optional<QString> before{};
    std::optional<QString> now{};
    QString name{};

    QString kindName() const;
    /// The specification's name.
    QString field() const;
    sheet::Row row() const;
    static QStringList headers();
};

struct Comparison {
    std::vector<Delta> deltas{};
    QStringList remarks{};  ///< What could not be compared.
    bool compared = false;  ///< The two have something in common to compare.
};

Comparison compareSites(const Site& before, const Site& now);

using FreshSite = tl::expected<Site, UnitReply>;

/// Reads all that a comparison looks at. It fails with a read that had no answer. Of `known`, only the values of a unit
/// that sends nothing but changes are kept.
void readForComparison(MiniSc& sc, const Site& known, std::function<void(FreshSite)> done);

}  // namespace fsuscope::commission
