#pragma once

#include "core/commission/jobs/site_standing.h"

namespace fsuscope::commission {

/// A workbook of the unit's settings as they were last read at any visit, in the tables that `apply` takes. Its last
/// sheet says how much of each kind was read.
Result<> writeFinalConfiguration(const SiteStanding& standing, const QString& dataFolder, const QString& path);

}  // namespace fsuscope::commission
