#pragma once

#include "core/conversation/entry.h"
#include "core/protocol/binterface/decoder.h"

/// B-interface messages as a session holds them.
namespace fsuscope {

/// The table that describes this request or reply, or null.
const binterface::MessageSpec* specOf(const MessageSummary& message);

/// The options that decode a stored message as it was decoded on arrival.
binterface::DecodeOptions optionsFor(const StoredMessage& stored);

}  // namespace fsuscope
