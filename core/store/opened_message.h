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
    QString holds{};  ///< What it holds, in one line of the current language.

    const QByteArray& bytes(View view) const {
        return view == View::Wire ? stored.wire : view == View::Body ? body : payload;
    }
};

/// A row of the list of messages.
struct ListedMessage : MessageSummary {
    QString holds{};  ///< As in OpenedMessage.
};

/// Quicker than opening it, since a B-interface message needs no field tree for this.
ListedMessage listMessage(const StoredMessage& stored, const frames::Options& options = {});
/// A frame's summary is made afresh, in the current language.
OpenedMessage openMessage(StoredMessage stored, const frames::Options& options = {});
/// A frame of one of the binary protocols, read as it was when it came.
frames::Decoded decodeStored(const StoredMessage& stored, const frames::Options& options);

}  // namespace fsuscope
