#pragma once

#include "core/scdb/browse.h"

namespace fsuscope::scdb {

/// D_ActiveAlarm has a row for each start, acknowledgement and end. These are what is left when they are paired.
struct AlarmRows {
    std::vector<Row> standing{};   ///< Newest first.
    std::vector<Row> unstarted{};  ///< Ends with no start before them.
};

Result<AlarmRows> pairAlarms(Connection& database, const Scope& scope);

}  // namespace fsuscope::scdb
