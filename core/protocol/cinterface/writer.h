#pragma once

#include "core/protocol/cinterface/message.h"

namespace fsuscope::cinterface {

/// One frame. It fails where an ID, a name or a password does not fit its field, or the frame is over 64 KB.
Result<QByteArray> encode(Message message, const WireFormat& format = {});

/// The message, with its lists shared out over as many as it takes to keep each within a frame.
std::vector<Message> split(const Message& message, const WireFormat& format = {});

/// At most `size` bytes of the text, without cutting a character.
QByteArray fitted(const QString& text, int size, Charset charset);

}  // namespace fsuscope::cinterface
