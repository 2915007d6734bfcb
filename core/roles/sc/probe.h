#pragma once

#include "core/roles/sc/unit_client.h"

namespace fsuscope {

/// Finds the wire format in which the unit speaks, with status requests alone. On failure, the finding says why.
void probeWireFormat(UnitClient& client, std::vector<binterface::WireFormat> candidates, Priority priority,
                     QObject* context, std::function<void(tl::expected<binterface::WireFormat, UnitReply>)> done);

}  // namespace fsuscope
