#pragma once

#include "ui/session/workspace.h"

#include <QWidget>

namespace fsuscope::ui {

void askForReading(QWidget* parent, Workspace& workspace, const PointKey& key);
void editNoteAndPhotos(QWidget* parent, Workspace& workspace, const PointKey& key);
void choosePointToWalk(QWidget* parent, Workspace& workspace);

}  // namespace fsuscope::ui
