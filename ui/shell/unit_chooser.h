#pragma once

#include <QComboBox>

#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Says which of a session's units is on show, and shows another. It is hidden unless there are several.
QComboBox* makeUnitChooser(SessionHandle& session);

}  // namespace fsuscope::ui
