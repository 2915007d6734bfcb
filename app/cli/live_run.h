#pragma once

#include "app/cli/output.h"
#include "core/session/session.h"

namespace fsuscope::cli {

struct LiveRun {
    double seconds = 0;
    /// In text, only these points are printed. Empty means each point at first and then when it changes.
    std::vector<PointKey> only{};
    bool handBack = false;
    bool offersSetIp = false;
    double handBackSeconds = -1;  ///< For RelayGuard::handBack().
};

/// Prints what a session with the SC role sees until it is time to stop, then closes the session.
int runLive(Session& session, Output& output, const LiveRun& run);

}  // namespace fsuscope::cli
