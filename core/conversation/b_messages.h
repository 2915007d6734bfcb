#pragma once

#include "core/conversation/entry.h"
#include "core/protocol/binterface/decoder.h"

/// B-interface messages as a session holds them.
namespace fsuscope {

/// The table that describes this request or reply, or null.
const binterface::MessageSpec* specOf(const MessageSummary& message);

/// Whether it came to us or left us, as opposed to our reading it from a capture or a log.
bool cameLive(const MessageSummary& message);
/// Whether we sent it to the real SC in the unit's name, or it answers such a request. It says nothing of the unit.
bool isOfDelivery(const MessageSummary& message);

/// The options that decode a stored message as it was decoded on arrival.
binterface::DecodeOptions optionsFor(const StoredMessage& stored);

}  // namespace fsuscope
