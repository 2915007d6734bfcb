#pragma once

#include "ui/session/workspace.h"

#include <QWidget>

namespace fsuscope::ui {

/// The trainer's desk: the demo's values, alarms and faults, scenarios, and units for a class.
QWidget* makeSimulatorPage(Workspace& workspace);

QWidget* makeScenarioCard(Workspace& workspace);
QWidget* makeFaultCard(SessionHandle& session);
QWidget* makeClassCard(Workspace& workspace);

}  // namespace fsuscope::ui
