#pragma once

#include "core/conversation/entry.h"

namespace fsuscope {

/// Overwrites a frame's passwords and PINs, and the checksums over them, from which a short one could be worked
/// out. `innerBefore` is the unfinished frame that a tunnel's payload goes on with, and `request` what a reply answers.
void maskFrame(StoredMessage& message, const QByteArray& request, const QByteArray& innerBefore = {});

}  // namespace fsuscope
