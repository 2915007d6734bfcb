#pragma once

#include "core/analysis/check.h"
#include "core/analysis/evidence.h"

namespace fsuscope::commission {

/// Every check of the acceptance run, in the current language.
Checks runChecks(const Evidence& evidence);

}  // namespace fsuscope::commission
