#pragma once

#include <QWidget>

#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Opens a dialog with two messages side by side, field by field, and their differences marked.
void compareMessages(QWidget* parent, SessionHandle& session, qint64 first, qint64 second);

}  // namespace fsuscope::ui
