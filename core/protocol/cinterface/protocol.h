#pragma once

#include "core/protocol/frames/frame_protocol.h"

namespace fsuscope::cinterface {

/// The C interface between two SCs. A frame's layer is its Received.
const frames::FrameProtocol& protocol();

}  // namespace fsuscope::cinterface
