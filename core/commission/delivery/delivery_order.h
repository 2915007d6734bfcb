#pragma once

#include "core/commission/delivery/delivery.h"
#include "core/commission/delivery/unit_words.h"

namespace fsuscope::commission {

/// One BEGIN or END, and the request that carries it.
struct Parcel {
    size_t episode = 0;
    Alarm event{};
    OwnRequest request{};
};

/// A delivery's Write::order.
struct DeliveryOrder {
    DeliveryTarget target{};
    std::vector<size_t> episodes{};  ///< What the user picked.
    std::vector<Parcel> parcels{};   ///< The review gives each change of the plan one.
    OwnRequest login{};
};

/// The write for what the SC lacks of the picked alarms, as the session's file has them now. It reads the file, so run
/// it where no socket waits.
Write planDelivery(const QString& sessionFile, const Write& asked);

}  // namespace fsuscope::commission
