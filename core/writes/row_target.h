#pragma once

#include "core/sheet/table_reader.h"
#include "core/writes/field_rules.h"
#include "core/writes/row_matcher.h"
#include "core/writes/row_names.h"

namespace fsuscope {

/// The items that one row of a table is about.
struct RowTarget {
    PointKey written{};  ///< As far as the row gives it. No device means all, and so does no number.
    std::vector<PointKey> keys{};
    int precision = 0;  ///< A row that names its device or point overrides one that means all.
    std::vector<std::pair<Role, QString>> faults{};  ///< Each with its column.
    /// The row names a device that the unit does not know, and `keys` are all that it might mean.
    bool unsure = false;
};

/// Works out each row's target from its IDs and its names.
class RowTargets {
public:
    RowTargets(const Settings& settings, Subject subject, const binterface::Dialect& dialect, const Site& site);

    RowTarget of(const sheet::Table& table, const sheet::TableRow& row) const;
    const RowMatcher& matcher() const { return matcher_; }

private:
    class Row;

    bool listsSeveralPlaces(const sheet::Table& table) const;

    const Settings& settings_;
    Subject subject_;
    const binterface::Dialect& dialect_;
    RowMatcher matcher_;
    RowNames names_;
    mutable std::map<const sheet::Table*, bool> severalPlaces_;
};

/// What to say of a cell that is an error, or a formula with no result.
QString noValueIn(const sheet::SourceCell& cell);

}  // namespace fsuscope
