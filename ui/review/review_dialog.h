#pragma once

#include <QWidget>

#include "ui/common/dialogs.h"
#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// The one way by which the window writes: it reads the unit afresh, shows old and new, asks, sends, and shows what
/// came of each change.
void reviewAndSend(QWidget* parent, Workspace& workspace, const QString& title, const Plan& plan,
                   const QString& remark = {});

/// Keeps the dialog's action disabled while writes are locked or `ready` says no, and offers to unlock. Call what it
/// gives when `ready`'s answer changes.
std::function<void()> obeyLock(ActionDialog* dialog, Session& session, std::function<bool()> ready = {});

/// Asks, and then opens the write lock.
void confirmUnlock(QWidget* parent, Session& session);

}  // namespace fsuscope::ui
