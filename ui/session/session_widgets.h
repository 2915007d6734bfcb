#pragma once

#include <QWidget>

#include "ui/common/text.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Keeps the widget enabled only while there is a unit to talk to.
void enableWhileLive(QWidget* widget, const SessionHandle& session);

/// What an empty page says: how to get a session, or `whenOpen` where there is one.
Text emptyText(const SessionHandle& session, const Text& whenOpen);

}  // namespace fsuscope::ui
