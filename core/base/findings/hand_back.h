#pragma once

#include "core/base/finding.h"

namespace fsuscope::finding {

extern const FindingKind kRequestHandBack;

}  // namespace fsuscope::finding
