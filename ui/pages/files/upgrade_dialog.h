#pragma once

#include "ui/session/notices.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Asks for the file, and then leads through upload, verification, reboot and the versions before and after.
void chooseUpgrade(QWidget* parent, SessionHandle& session, Notices& notices);

}  // namespace fsuscope::ui
