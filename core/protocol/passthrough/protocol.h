#pragma once

#include "core/protocol/frames/frame_protocol.h"

namespace fsuscope::passthrough {

/// An FSU's tunnel. A frame's layers are its Unpacked, and the ydt1363::Frame that its payload starts with.
const frames::FrameProtocol& protocol();

}  // namespace fsuscope::passthrough
