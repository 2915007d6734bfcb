#pragma once

#include "core/base/result.h"
#include "core/commission/defects/defect_log.h"

/// What this computer knows of each unit's defects, so that they reach the next visit with no job, and even if the
/// last visit's session has been sent away.
namespace fsuscope::commission {

/// Empty for a unit that has had none.
Result<DefectLog> recallDefects(const QString& dataFolder, const QString& unitId);
/// Adds to what is remembered. A unit with no FSUID cannot be known again, so nothing is kept of it.
Result<> rememberDefects(const QString& dataFolder, const QString& unitId, const DefectLog& log);

}  // namespace fsuscope::commission
