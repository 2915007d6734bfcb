#pragma once

#include <QWidget>

#include "ui/session/notices.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Before a live session ends: asks about the edits, transfers and run of the checks that would be lost, and then about
/// handing the unit back. With nothing to ask, it goes on at once.
void confirmLeaving(QWidget* parent, SessionHandle& session, bool checking, const std::function<void()>& goOn);

/// For as long as the tab's session relays, keeps the computer awake, or says that it cannot.
void guardRelay(QObject* tab, SessionHandle& session, Notices& notices);

}  // namespace fsuscope::ui
