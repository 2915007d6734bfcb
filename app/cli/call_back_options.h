#pragma once

#include "app/cli/command.h"
#include "core/base/tr.h"
#include "core/roles/sc/profile.h"

// The options for what the real SC sends to a relayed unit.
namespace fsuscope::cli {

inline Option scCallPortOption(Profile& profile) {
    return {"--sc-call-port",
            &profile.scCallPort,
            "N",
            Tr::tr("The port on which the real SC calls back; by default, the unit's own"),
            false,
            {},
            1,
            65535};
}

inline Option rewriteSteeringOption(Profile& profile) {
    return {"--rewrite-steering", &profile.rewritesSteering, "",
            Tr::tr("Put our address in the real SC's SCIP and SET_IP, so that the unit keeps reporting through us")};
}

}  // namespace fsuscope::cli
