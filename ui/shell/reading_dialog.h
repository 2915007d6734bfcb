#pragma once

#include "ui/shell/session_tabs.h"

namespace fsuscope::ui {

/// Asks what the bytes cannot tell: the unit, its password, the door's vendor, the line monitors' habits and the time
/// zone. A tab that was imported is then read again.
void showReadingDialog(SessionTabs& tabs, SessionView& view);

/// Those last chosen in that dialog. A new session starts with them.
frames::Options chosenFrameOptions(const QSettings& settings);

}  // namespace fsuscope::ui
