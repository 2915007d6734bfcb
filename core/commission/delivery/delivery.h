#pragma once

#include <QUrl>

#include "core/commission/delivery/owed_alarms.h"
#include "core/writes/write.h"

namespace fsuscope {
class Session;
}  // namespace fsuscope

/// Sends the real SC alarms that only we received, as a write.
namespace fsuscope::commission {

/// Where they go, and as whom.
struct DeliveryTarget {
    QUrl sc{};       ///< With no path, the dialect's own is used.
    QString user{};  ///< Empty is the unit's own.
    std::optional<QString> password{};
    /// Otherwise we log in only if the SC asks for it, since a LOGIN may draw its calls away from the unit.
    bool logInFirst = false;
    bool oldTls = false;
    bool scReplaced = false;  ///< Its present certificate becomes its pin.
};

/// The write that delivers these. Review and apply it through the session's pipeline, after enableDelivery().
Write deliveryOf(const std::vector<OwedAlarm>& picked, const DeliveryTarget& target);

/// Gives the session's pipeline the writer for deliveries. It may be called more than once.
void enableDelivery(Session& session);

}  // namespace fsuscope::commission
