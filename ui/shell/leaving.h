#pragma once

#include <QWidget>

#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Before a live session ends: asks about the edits, transfers and run of the checks that would be lost, and then about
/// handing the unit back. With nothing to ask, it goes on at once.
void confirmLeaving(QWidget* parent, SessionHandle& session, bool checking, const std::function<void()>& goOn);

}  // namespace fsuscope::ui
