#pragma once

#include "core/base/finding.h"
#include "core/base/time.h"

#include <QElapsedTimer>
#include <QTimer>

#include <functional>

namespace fsuscope {

/// Notices that this computer has slept, or that its clock has been set.
class ClockWatch {
public:
    ClockWatch(Clock clock, std::function<void(const Finding&)> noticed);

private:
    void check();

    Clock clock_;
    std::function<void(const Finding&)> noticed_;
    Instant last_;
    QElapsedTimer sinceLast_;
    QTimer tick_;
};

}  // namespace fsuscope
