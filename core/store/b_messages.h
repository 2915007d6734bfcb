#pragma once

#include "core/protocol/binterface/decoder.h"
#include "core/store/entry.h"

/// B-interface messages as a session holds them.
namespace fsuscope {

/// Masks the secrets, so verify them first. `known` has what the bytes do not tell: id, time, direction and peer.
StoredMessage toStored(const http::Message& message, const binterface::Decoded& decoded, MessageSummary known);

/// Goes by the bytes on the wire, like any message from a unit.
StoredMessage toStored(const QByteArray& ownWire, const binterface::Dialect* dialect, MessageSummary known);

/// A stored message with its byte views and field tree. Its findings are the stored ones: a mask is not a fault.
struct OpenedMessage {
    StoredMessage stored{};
    QByteArray body{};
    QByteArray payload{};
    std::vector<FieldNode> fields{};

    const QByteArray& bytes(View view) const {
        return view == View::Wire ? stored.wire : view == View::Body ? body : payload;
    }
};

OpenedMessage openMessage(StoredMessage stored);

}  // namespace fsuscope
