#pragma once

#include <QWidget>

#include "ui/session/session.h"

namespace fsuscope::ui {

/// Before we stop being a unit's SC, shows what is left to do. Otherwise it goes on at once.
void confirmHandBack(QWidget* parent, Session& session, std::function<void()> goOn);

}  // namespace fsuscope::ui
