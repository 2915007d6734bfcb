#pragma once

#include "core/protocol/binterface/schema.h"

namespace fsuscope::binterface::cmcc {

enum class Edition { V40, V45 };

std::vector<MessageSpec> messagesOf(Edition edition);

}  // namespace fsuscope::binterface::cmcc
