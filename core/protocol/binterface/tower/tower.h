#pragma once

#include "core/protocol/binterface/dialect.h"

namespace fsuscope::binterface::tower {

/// China Tower's B interface, V1.0.
const Dialect& dialect();

}  // namespace fsuscope::binterface::tower
