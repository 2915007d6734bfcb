#pragma once

#include "core/scdb/browse.h"

namespace fsuscope::scdb {

/// browse() for NodeModify and NodeUpdate. Each row gains the Type, SiteID, DeviceID, SignalID and SignalNumber that
/// its TID has. One whose TID cannot be read is in every scope.
Result<Page> browseNodes(Connection& database, Table table, const Scope& scope, qint64 offset, qint64 size);

}  // namespace fsuscope::scdb
