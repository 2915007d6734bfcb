#pragma once

#include "core/conversation/entry.h"

namespace fsuscope {

/// The alarms that the unit reports in this entry, resent ones too as long as it has not been settled.
std::vector<Alarm> reportedIn(const Entry& entry);

/// What the real SC's reply makes of the unit's request. The reply must have been through judgeReply().
ScAnswer answerIn(const StoredMessage& reply, const MessageSummary& request);

/// For a report whose answer is known before it is recorded.
void setScAnswer(Entry& report, const ScAnswer& answer);

/// For a report that is recorded as it leaves for the SC. Keep what this gives for addScAnswer().
std::vector<Alarm> awaitScAnswer(Entry& report);

/// Puts the answer to alarms that were recorded before into a later entry, which need have no message.
void addScAnswer(Entry& later, std::vector<Alarm> sent, const ScAnswer& answer);

}  // namespace fsuscope
