#pragma once

#include "core/protocol/frames/frame_protocol.h"

namespace fsuscope::binterface {

/// Finds B-interface messages in a stream, as HTTP or as bare XML. They are read by binterface::decode().
const frames::FrameProtocol& protocol();

}  // namespace fsuscope::binterface
