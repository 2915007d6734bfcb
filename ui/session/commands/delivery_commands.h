#pragma once

#include "core/commission/delivery/delivery.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui::command {

/// Reviews the delivery of these alarms to the real SC. Carry it out with applyWrite().
void reviewDelivery(SessionHandle& session, const std::vector<commission::OwedAlarm>& picked,
                    const commission::DeliveryTarget& target, Callback<Write> done);

}  // namespace fsuscope::ui::command
