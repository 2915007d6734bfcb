#pragma once

#include <QWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// The C interface: the upper SC, the intermediate database, and the demo's lower SC.
QWidget* makeCInterfacePage(Workspace& workspace);

}  // namespace fsuscope::ui
