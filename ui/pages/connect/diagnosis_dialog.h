#pragma once

#include "ui/session/workspace.h"

#include <QWidget>

namespace fsuscope::ui {

/// "Why is it not connecting?", for the live session, or with none, for what is in the form.
void showDiagnosis(QWidget* parent, Workspace& workspace);

}  // namespace fsuscope::ui
