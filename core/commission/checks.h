#pragma once

#include "core/commission/check.h"
#include "core/commission/evidence.h"

namespace fsuscope::commission {

/// Every check of the acceptance run, in the current language.
Checks runChecks(const Evidence& evidence);

}  // namespace fsuscope::commission
