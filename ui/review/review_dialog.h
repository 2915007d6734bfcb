#pragma once

#include <QWidget>

#include "ui/review/write_gate.h"

namespace fsuscope::ui {

/// A write to the unit: it reads the unit afresh, shows old and new, asks, sends, and shows what
/// came of each change.
void reviewAndSend(QWidget* parent, Workspace& workspace, const QString& title, const Plan& plan,
                   const QString& remark = {});

}  // namespace fsuscope::ui
