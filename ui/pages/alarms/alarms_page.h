#pragma once

#include <QWidget>

#include "ui/session/navigator.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Active alarms and their history, each beginning with its end.
class AlarmsPage : public QWidget {
public:
    AlarmsPage(SessionHandle& session, Navigator& navigator, QWidget* soundSwitch);
};

}  // namespace fsuscope::ui
