#pragma once

#include "core/protocol/frames/frame_protocol.h"

namespace fsuscope::linemonitor {

/// The 5AA5 packets of transmission-line monitors.
const frames::FrameProtocol& protocol();

}  // namespace fsuscope::linemonitor
