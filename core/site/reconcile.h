#pragma once

#include "core/site/site.h"

namespace fsuscope {

/// What came of an event in the unit's own alarm log.
enum class Delivery {
    NeverReported,  ///< We were its SC at that time, and did not get it.
    Reported,
    NotOurs,  ///< We were not its SC at that time, so we cannot tell.
};

QString deliveryName(Delivery delivery);
QString deliveryLabel(Delivery delivery);

struct Reconciled {
    Delivery delivery = Delivery::NotOurs;
    qint64 message = 0;                      ///< The report.
    std::optional<WallTime> reportedTime{};  ///< The time that the report gave.
};

/// One for each logged event. A report accounts for one of them only. `until` is when we stopped listening, or now.
std::vector<Reconciled> reconcile(const std::vector<Alarm>& logged, const Site& site, Instant until);

}  // namespace fsuscope
