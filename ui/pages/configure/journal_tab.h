#pragma once

#include <QWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// Every write of the session, and the ways back: reverting changes, and restoring a snapshot.
QWidget* makeJournalTab(Workspace& workspace);

}  // namespace fsuscope::ui
