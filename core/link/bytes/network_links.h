#pragma once

#include "core/link/bytes/byte_link.h"

namespace fsuscope {

Result<std::unique_ptr<ByteLink>> openNetworkLink(const LinkSettings& settings);

}  // namespace fsuscope
