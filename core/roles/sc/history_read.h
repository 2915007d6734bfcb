#pragma once

#include "core/roles/sc/mini_sc.h"

namespace fsuscope {

/// Asks each device for its stored values, a day at a time, as a transfer that can be cancelled.
void readHistory(MiniSc& sc, Span span, TransferQueue::Done done);

}  // namespace fsuscope
