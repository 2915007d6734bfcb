#pragma once

#include "core/site/unit_info.h"

namespace fsuscope {

// Some firmware keeps no StorageRefTime, and gives the present time in its place.

/// Notes in each rule what the unit's clock showed when it gave the rule, as Role::Time. That is never sent.
void stampRules(std::vector<Setting>& rules, const UnitInfo& unit, Instant at);
/// Whether the rule's reference time is the moment at which it was read.
bool givesPresent(const Fields& rule);
/// Whether the reference time of two readings of a rule only follows the unit's clock, and so has not been changed.
bool followsClock(const Fields& earlier, const Fields& later);

}  // namespace fsuscope
