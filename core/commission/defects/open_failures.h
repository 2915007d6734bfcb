#pragma once

#include "core/analysis/conclusion.h"
#include "core/commission/defects/defect.h"

namespace fsuscope::commission {

/// Nobody is to sign "passed" above a failure of an earlier run, which this one did not test again.
void heedOpenFailures(Conclusion& conclusion, const Defects& defects);

}  // namespace fsuscope::commission
