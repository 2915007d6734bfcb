#pragma once

#include "core/sim/simulated_unit.h"
#include "core/station/mini_sc.h"

namespace fsuscope::sim {

/// A simulated unit and a mini-SC that it logs in to, on loopback.
struct Demo {
    std::unique_ptr<SimulatedUnit> unit{};
    std::unique_ptr<MiniSc> sc{};
};

/// The profile in which the demo runs.
Profile demoProfile();
/// The points that are worth a chart at once.
std::vector<PointKey> demoChartPoints();

/// Kept, so that the simulator's pinned host key stays good.
QString hostKeyFileIn(const QString& dataFolder);

/// Of `options`, the demo keeps the session file, the data folder and the profile's dialect.
Result<Demo> startDemo(ScOptions options);

}  // namespace fsuscope::sim
