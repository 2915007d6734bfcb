#pragma once

#include "core/station/unit_client.h"

namespace fsuscope {

/// Finds the manner in which the unit speaks, with status requests alone. On failure, the finding says why.
void probeManner(UnitClient& client, std::vector<binterface::Manner> candidates, Priority priority, QObject* context,
                 std::function<void(tl::expected<binterface::Manner, UnitReply>)> done);

}  // namespace fsuscope
