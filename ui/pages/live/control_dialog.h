#pragma once

#include <QWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// Asks for the value of a DO or AO point, and goes on to the review, which names the device and the action.
void offerControl(QWidget* parent, Workspace& workspace, const Point& point);

}  // namespace fsuscope::ui
