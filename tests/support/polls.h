#pragma once

#include "core/conversation/entry.h"

namespace fsuscope::test {

/// The entry for the `index`th GET_DATA_ACK of a site with that many noisy analogue points, 5 s apart, with its wire.
Entry pollEntry(int points, int index);
PointKey pollPoint(int point);

inline constexpr Instant kFirstPollAt = 1'790'000'000'000;

}  // namespace fsuscope::test
