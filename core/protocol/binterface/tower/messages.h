#pragma once

#include "core/protocol/binterface/schema.h"

namespace fsuscope::binterface::tower {

std::span<const MessageSpec> messages();

}  // namespace fsuscope::binterface::tower
