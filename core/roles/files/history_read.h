#pragma once

#include "core/roles/files/transfer_queue.h"
#include "core/session/session.h"

namespace fsuscope {

/// Asks each device for its stored values, a day at a time, as a transfer that can be cancelled.
void readHistory(Session& session, Span span, TransferQueue::Done done);

}  // namespace fsuscope
