#pragma once

#include "core/protocol/frames/frame_protocol.h"

namespace fsuscope::ydt1363 {

/// YD/T 1363.3. A frame's layer is its Frame.
const frames::FrameProtocol& protocol();

}  // namespace fsuscope::ydt1363
