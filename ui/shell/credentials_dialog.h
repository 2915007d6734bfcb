#pragma once

#include "ui/pages/page.h"

namespace fsuscope::ui {

/// After a refusal: asks for the user name and password, and connects again with them, on the same port. A relay takes
/// them as it runs.
void correctCredentials(const PageContext& tab, const Finding& refusal);
/// Likewise, with the same password and old TLS allowed.
void reconnectWithOldTls(const PageContext& tab);
/// Asks first. The relay then keeps the unit pointed at us, whatever its real SC tells it.
void offerRewriting(const PageContext& tab);

}  // namespace fsuscope::ui
