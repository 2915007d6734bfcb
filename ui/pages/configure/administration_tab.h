#pragma once

#include <QWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// The writes that concern the unit itself, a card for each.
QWidget* makeAdministrationTab(Workspace& workspace);

}  // namespace fsuscope::ui
