#pragma once

#include "core/scdb/schema.h"

namespace fsuscope::scdb {

/// Decides which of a point's values go into D_SignalH, and sums its hours up for D_AIStatic.
class PointHistory {
public:
    /// `rule` is the point's row of M_Signal. Its StoragePeriod is in minutes, as on the B interface.
    bool keeps(const Row& rule, double value, WallTime at);
    /// With the first value of a new hour, gives the figures of the one before.
    std::optional<Row> sumUp(const Row& rule, double value, WallTime at);

private:
    struct Moment {
        double value = 0;
        WallTime at{};
    };
    struct Hour {
        Moment highest{};
        Moment lowest{};
        double sum = 0;
        int count = 0;
    };

    std::optional<Moment> kept_;
    std::optional<Hour> hour_;
};

}  // namespace fsuscope::scdb
