#pragma once

#include <QWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// Every point's present value.
class LivePage : public QWidget {
public:
    explicit LivePage(Workspace& workspace);
};

}  // namespace fsuscope::ui
