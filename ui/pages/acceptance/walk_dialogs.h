#pragma once

#include "ui/session/commissioning.h"
#include "ui/session/notices.h"
#include "ui/session/session_handle.h"

#include <QWidget>

namespace fsuscope::ui {

void askForReading(QWidget* parent, SessionHandle& session, Commissioning& work, Notices& notices, const PointKey& key);
void editNoteAndPhotos(QWidget* parent, SessionHandle& session, Commissioning& work, const PointKey& key);
void choosePointToWalk(QWidget* parent, SessionHandle& session, Commissioning& work);

}  // namespace fsuscope::ui
