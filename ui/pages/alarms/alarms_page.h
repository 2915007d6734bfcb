#pragma once

#include <QWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// Active alarms and their history, each beginning with its end.
class AlarmsPage : public QWidget {
public:
    explicit AlarmsPage(Workspace& workspace);
};

}  // namespace fsuscope::ui
