#pragma once

#include "core/site/site.h"
#include "core/writes/field_rules.h"
#include "core/writes/table_layout.h"

namespace fsuscope {

struct TablePlan {
    Plan plan{};            ///< Empty where there is any bad row.
    QStringList badRows{};  ///< Each names its cell and its fault.
    Plan unchanged{};       ///< What the table asks for and the unit has already. It overrides a staged edit.
    QStringList remarks{};  ///< What was passed over, or taken to mean more than it may seem.
    Plan ofGoodRows{};      ///< The plan whatever the bad rows, to compare with and never to apply.
};

/// What the tables would change in these settings. `site` gives the units that may follow a number.
TablePlan planFromTables(const sheet::Tables& tables, const Settings& settings, const binterface::Dialect& dialect,
                         const Site& site);

}  // namespace fsuscope
