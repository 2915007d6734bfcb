#pragma once

#include "ui/pages/page.h"

namespace fsuscope::ui {

/// After a refusal: asks for the user name and password, and connects again with them, on the same port.
void correctCredentials(const PageContext& tab, const Finding& refusal);
/// Likewise, with the same password and old TLS allowed.
void reconnectWithOldTls(const PageContext& tab);
/// Asks first. The new session keeps the unit pointed at us, whatever its real SC tells it.
void reconnectRewriting(const PageContext& tab);

}  // namespace fsuscope::ui
