#pragma once

#include "core/conversation/entry.h"
#include "core/protocol/frames/frame.h"

namespace fsuscope {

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

/// A frame's summary is made afresh, in the current language.
OpenedMessage openMessage(StoredMessage stored, const frames::Options& options = {});
/// A frame of one of the binary protocols, read as it was when it came.
frames::Decoded decodeStored(const StoredMessage& stored, const frames::Options& options);

}  // namespace fsuscope
