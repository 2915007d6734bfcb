#pragma once

#include "core/site/model.h"

namespace fsuscope::sim {

/// How a value moves: a slow wave with a little noise on it.
struct Motion {
    double base = 0;
    double swing = 0;
    double periodSeconds = 600;
    double noise = 0;
    int decimals = 1;
};

struct PointPlan {
    const char* signal;
    PointType type;
    Motion motion{};
    int count = 0;  ///< Where it is not 0, the points are numbered from 1.
    int level = 0;  ///< Not 0 for an alarm point.
    std::optional<double> threshold{};
};

struct DevicePlan {
    const char* id;
    const char* chinese;
    const char* english;
    const char* model;
    std::vector<PointPlan> points;
};

/// Writing `control` sets `signal` on the same device: to `value`, or without one, to what was written.
struct Effect {
    const char* control;
    const char* signal;
    std::optional<double> value{};
};

/// The equipment of a small base station.
const std::vector<DevicePlan>& baseStation();
const std::vector<Effect>& controlEffects();

}  // namespace fsuscope::sim
