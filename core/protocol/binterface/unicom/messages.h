#pragma once

#include "core/protocol/binterface/schema.h"

namespace fsuscope::binterface::unicom {

std::span<const MessageSpec> messages();

}  // namespace fsuscope::binterface::unicom
