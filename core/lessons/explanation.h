#pragma once

#include "core/conversation/entry.h"

namespace fsuscope::lessons {

/// What a message is for, in a sentence or two.
QString purposeOf(const MessageSummary& message);

/// Who talks to whom in a sequence diagram. The SC, or whoever we stand in for, is always the other end.
QString partyOf(const MessageSummary& message);

}  // namespace fsuscope::lessons
