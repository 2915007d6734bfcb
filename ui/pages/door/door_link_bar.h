#pragma once

#include <QWidget>

#include "ui/instruments/instruments.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// How the controller is reached, with the button that opens and closes the link.
QWidget* makeDoorLinkBar(SessionHandle& session, const InstrumentLinks& links);

}  // namespace fsuscope::ui
