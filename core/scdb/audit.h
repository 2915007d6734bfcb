#pragma once

#include "core/base/finding.h"
#include "core/scdb/connection.h"

namespace fsuscope::scdb {

/// Checks the database against 5.2.2 and 5.2.3. With a `site`, only that site's rows are looked at for orphans and lone
/// ends.
Result<Findings> audit(Connection& database, const QString& site = {});

}  // namespace fsuscope::scdb
