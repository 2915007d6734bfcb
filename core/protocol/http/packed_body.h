#pragma once

#include "core/protocol/http/message.h"

namespace fsuscope::http {

/// Unpacks a body that came as gzip or deflate. One that cannot be unpacked is emptied, and a finding says why.
void unpackBody(Message& message);

/// A packed message as if it had been sent plain. The headers about its packing and length are renamed where they
/// stand, so ranges in the head still hold.
Message withPlainBody(const Message& packed);

}  // namespace fsuscope::http
