#pragma once

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// It goes with Workspace.
inline void chooseReading(QWidget*, Workspace& workspace) {
    workspace.tab.opener.chooseReading();
}

}  // namespace fsuscope::ui
