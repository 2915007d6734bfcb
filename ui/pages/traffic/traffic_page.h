#pragma once

#include <QWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// The session's messages, and beside them those of pasted text.
class TrafficPage : public QWidget {
public:
    explicit TrafficPage(Workspace& workspace);
};

}  // namespace fsuscope::ui
