#pragma once

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// Asks for the file, and then leads through upload, verification, reboot and the versions before and after.
void chooseUpgrade(QWidget* parent, Workspace& workspace);

}  // namespace fsuscope::ui
