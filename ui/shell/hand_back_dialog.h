#pragma once

#include <QWidget>

#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Before we stop being a unit's SC or its relay, shows what is left to do. Otherwise it goes on at once.
void confirmHandBack(QWidget* parent, SessionHandle& session, std::function<void()> goOn);

}  // namespace fsuscope::ui
