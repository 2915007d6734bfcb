#pragma once

#include "core/station/mini_sc.h"

namespace fsuscope {

/// A zip of the session with the unit's configuration, logs and recent alarm files. What could not be had is listed in
/// the zip and in the notes, and does not stop the rest.
void saveSupportBundle(MiniSc& sc, const QString& target, TransferQueue::Done done);

}  // namespace fsuscope
