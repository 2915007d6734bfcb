#pragma once

#include "core/protocol/binterface/dialect.h"

namespace fsuscope::binterface::unicom {

/// China Unicom's B interface: the published text, and what firmware does in the later V3.0.
const Dialect& dialect();

}  // namespace fsuscope::binterface::unicom
