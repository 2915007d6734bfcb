#pragma once

#include <QWidget>

#include "core/roles/upper_sc/sc_writer.h"
#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// Reviews it, shows it, sends it if the user agrees, and says what came of it.
void offerScWrite(QWidget* parent, Workspace& workspace, const Write& write);
/// With no point, the user names one.
void offerScControl(QWidget* parent, Workspace& workspace, const Point* point = nullptr);
void offerScPassword(QWidget* parent, Workspace& workspace);

}  // namespace fsuscope::ui
