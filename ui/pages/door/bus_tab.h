#pragma once

#include <QSpinBox>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// Scanning for addresses, and sending frames that are built or typed. `address` is the page's bus address.
QWidget* makeBusTab(Workspace& workspace, QSpinBox* address);

}  // namespace fsuscope::ui
