#pragma once

#include "core/analysis/evidence.h"

namespace fsuscope::commission {

/// A workbook of the unit's settings as they were last read, in the tables that `apply` takes. Its last sheet says how
/// much of each kind was read.
Result<> writeFinalConfiguration(const Evidence& evidence, const QString& siteName, const QString& path);

}  // namespace fsuscope::commission
