#pragma once

#include <QWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// How the controller is reached, with the button that opens and closes the link.
QWidget* makeDoorLinkBar(Workspace& workspace);

}  // namespace fsuscope::ui
