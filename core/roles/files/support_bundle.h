#pragma once

#include "core/roles/files/transfer_queue.h"
#include "core/session/session.h"

namespace fsuscope {

/// A zip of the session with the unit's configuration, logs and recent alarm files. What could not be had is listed in
/// the zip and in the notes, and does not stop the rest. The session's door card numbers are masked, and only the zip's
/// owner can read it.
void saveSupportBundle(Session& session, const QString& target, TransferQueue::Done done);

}  // namespace fsuscope
