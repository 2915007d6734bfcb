#pragma once

#include "ui/pages/connect/address_card.h"
#include "ui/pages/connect/connection_card.h"
#include "ui/pages/connect/unit_card.h"

namespace fsuscope::ui {

/// The profile to connect with, the unit once it is there, and the addresses at which it can call us.
class ConnectPage : public QWidget {
public:
    ConnectPage(ConnectionCard* connection, UnitCard* unit, AddressCard* addresses);
};

}  // namespace fsuscope::ui
