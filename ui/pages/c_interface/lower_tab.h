#pragma once

#include <QWidget>

#include "core/sim/lower/lower_sc.h"
#include "ui/session/notices.h"
#include "ui/session/session_handle.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {

/// Shows the demo's lower SC, and moves it to another address or database. `serving` learns where it is, each time.
QWidget* makeLowerTab(SessionHandle& session, Notices& notices, SessionOpener& opener,
                      std::function<void(const sim::LowerOptions&, const QString& site)> serving);

}  // namespace fsuscope::ui
