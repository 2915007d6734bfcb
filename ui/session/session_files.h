#pragma once

#include <QWidget>

#include "core/store/session_export.h"
#include "ui/session/workspace.h"

/// Opening, copying and exporting sessions, each with its dialog.
namespace fsuscope::ui {

void chooseFileToShow(QWidget* parent, Workspace& workspace);
void saveSessionCopy(QWidget* parent, Workspace& workspace);
void exportSessionPart(QWidget* parent, Workspace& workspace, SessionPart part, const QString& path = {});

}  // namespace fsuscope::ui
