#pragma once

#include "core/commission/site_reading.h"
#include "core/sheet/sheet_writer.h"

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
    QString part{};  ///< The unit's name for a field that the specification does not have.

    QString kindName() const;
    /// The specification's name.
    QString field() const;
    sheet::Row row() const;
    static QStringList headers();
};

struct Comparison {
    std::vector<Delta> deltas{};
    QStringList remarks{};    ///< What could not be compared.
    QStringList compared{};   ///< The kinds of item that both sides have read.
    bool narrow = false;      ///< The earlier side never read some of what the unit offers.
    bool incomplete = false;  ///< A read failed, or the later side lacks one that the earlier has.
    bool failed = false;      ///< Some of what the earlier side holds could not be read again.

    bool possible() const { return !compared.isEmpty() || !deltas.empty(); }
    /// The summary to show when there is no delta.
    QString sameness() const;
};

Comparison compareSites(const SiteReading& before, const SiteReading& now);

}  // namespace fsuscope::commission
