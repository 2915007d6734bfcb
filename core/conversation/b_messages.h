#pragma once

#include "core/conversation/entry.h"
#include "core/protocol/binterface/decoder.h"

/// B-interface messages as a session holds them.
namespace fsuscope {

/// The pair that it is the request or the reply of, or null.
const binterface::MessageSpec* specOf(const MessageSummary& message);

/// Those with which it reads as it did when it came.
binterface::DecodeOptions optionsFor(const StoredMessage& stored);

/// Masks the secrets, so verify them first. `known` has what the bytes do not tell: id, time, direction and peer.
StoredMessage toStored(const http::Message& message, const binterface::Decoded& decoded, MessageSummary known);

/// Goes by the bytes on the wire, like any message from a unit.
StoredMessage toStored(const QByteArray& ownWire, const binterface::Dialect* dialect, MessageSummary known);

}  // namespace fsuscope
