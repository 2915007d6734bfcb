#pragma once

#include "core/sim/bus/simulated_bus.h"
#include "core/sim/door_station.h"
#include "core/sim/line_monitor.h"
#include "core/sim/lower/lower_sc.h"
#include "core/sim/simulated_sc.h"
#include "core/sim/simulated_unit.h"

namespace fsuscope::sim {

/// A simulated unit with its bus, a door, a line monitor and the site's lower SC, all on loopback.
struct DemoSite {
    std::unique_ptr<SimulatedUnit> unit{};
    std::unique_ptr<SimulatedBus> bus{};  ///< Null where a scenario's own site has none.
    std::unique_ptr<DoorStation> door{};
    std::unique_ptr<LineMonitor> monitor{};
    std::unique_ptr<LowerSc> lower{};
    std::unique_ptr<SimulatedSc> realSc{};                    ///< Null unless the demo is relayed.
    std::vector<std::unique_ptr<SimulatedUnit>> classroom{};  ///< Further units, for trainees to connect to.
    UnitOptions options{};                                    ///< The options that `unit` started with.

    int speed = 1;

    /// Replaces the classroom with this many units like the first.
    Result<> serveClass(const QString& bind, quint16 firstPort, int count);
    /// Replaces the lower SC. Where that fails, there is one on loopback again.
    Result<> serveLower(LowerOptions wanted);
    /// Replaces the line monitor with one of that edition, which has an ID of its own.
    Result<> replaceMonitor(linemonitor::LineEdition edition);
    void forEachUnit(const std::function<void(SimulatedUnit&)>& act) const;
    void setFaults(const Faults& faults) const;
};

/// Kept, so that the simulator's pinned host key stays good.
QString hostKeyFileIn(const QString& dataFolder);

/// Units whose IDs and ports count up from those in `first`. A port of 0 picks one for each.
Result<std::vector<std::unique_ptr<SimulatedUnit>>> startUnits(UnitOptions first, int count);

}  // namespace fsuscope::sim
