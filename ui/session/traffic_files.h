#pragma once

#include <QWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// Reads a capture or a log into a new session, with progress and Cancel. A file that holds no traffic goes to the
/// Files page.
void openTraffic(QWidget* parent, Workspace& workspace, TrafficSource source);
void openDemoCapture(QWidget* parent, Workspace& workspace);

/// Asks what the bytes cannot tell: the unit, its password, the door's vendor and the line monitors' habits.
void chooseReading(QWidget* parent, Workspace& workspace);

}  // namespace fsuscope::ui
