#pragma once

#include "ui/session/workspace.h"

#include <QWidget>

namespace fsuscope::ui {

/// Checks, the walk test, comparison and the report.
QWidget* makeAcceptancePage(Workspace& workspace);

QWidget* makeChecksTab(Workspace& workspace);
QWidget* makeWalkTab(Workspace& workspace);
QWidget* makeCompareTab(Workspace& workspace);
QWidget* makeReportTab(Workspace& workspace);

/// Keeps a banner up while a write check has left a threshold changed.
void offerRestores(Workspace& workspace);

}  // namespace fsuscope::ui
