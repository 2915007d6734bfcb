#pragma once

#include <QWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// The one way by which the window writes: it reads the unit afresh, shows old and new, asks, sends, and shows what
/// came of each change.
void reviewAndSend(QWidget* parent, Workspace& workspace, const QString& title, const Plan& plan,
                   const QString& remark = {});

/// Asks, and then opens the write lock.
void confirmUnlock(QWidget* parent, Session& session);

}  // namespace fsuscope::ui
