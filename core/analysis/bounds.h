#pragma once

#include "core/site/site.h"

namespace fsuscope::commission {

/// One side of what a measured point may read without an alarm.
struct Bound {
    PointKey key{};
    QString name{};
    double value = 0;
    bool upper = false;
    QStringList watches{};
    Role role = Role::Threshold;

    bool crossedBy(double reading) const { return upper ? reading > value : reading < value; }
};

std::vector<Bound> boundsOf(const Site& site);

/// Whether its level is one that raises no alarm.
bool isSwitchedOff(const Site& site, const PointKey& alarm);

/// A reading for which an alarm should stand.
struct Breach {
    Bound bound{};
    const Point* point = nullptr;
};

/// At most one for each point.
std::vector<Breach> breachesOf(const Site& site);

}  // namespace fsuscope::commission
