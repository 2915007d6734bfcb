#pragma once

#include "ui/session/commissioning.h"
#include "ui/session/notices.h"
#include "ui/session/session_handle.h"

#include <QWidget>

namespace fsuscope::ui {

/// `moveOn` is called after a reading that was recorded with Enter.
void askForReading(QWidget* parent, SessionHandle& session, Commissioning& work, Notices& notices, const PointKey& key,
                   const std::function<void()>& moveOn);
void editNoteAndPhotos(QWidget* parent, SessionHandle& session, Commissioning& work, const PointKey& key);
void choosePointToWalk(QWidget* parent, SessionHandle& session, Commissioning& work);

}  // namespace fsuscope::ui
