#pragma once

#include "app/cli/output.h"
#include "core/roles/sc/mini_sc.h"

namespace fsuscope::cli {

struct LiveRun {
    double seconds = 0;
    /// In text, only these points are printed. Empty means each point at first and then when it changes.
    std::vector<PointKey> only{};
    bool handBack = false;
    QString realSc{};
    bool offersSetIp = false;
};

/// Prints what a running mini-SC sees until it is time to stop, then closes the session.
int runLive(MiniSc& sc, Output& output, const LiveRun& run);

}  // namespace fsuscope::cli
