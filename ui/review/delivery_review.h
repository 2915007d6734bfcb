#pragma once

#include <QWidget>

#include "core/commission/delivery/delivery.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Shows each BEGIN and END in the order in which it will go, asks, sends, and shows the SC's answers. `ended` is
/// called once something has been tried.
void offerDelivery(QWidget* parent, SessionHandle& session, const std::vector<commission::OwedAlarm>& picked,
                   const commission::DeliveryTarget& target, WriteDone ended);

}  // namespace fsuscope::ui
