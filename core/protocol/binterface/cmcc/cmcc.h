#pragma once

#include "core/protocol/binterface/dialect.h"

/// China Mobile's B interface.
namespace fsuscope::binterface::cmcc {

const Dialect& edition45();
const Dialect& edition40();

}  // namespace fsuscope::binterface::cmcc
