#pragma once

#include <QPushButton>

#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Lets the user pick alarms that only we received, and send them to the real SC. It shows only while there are any.
/// A stored session needs `dataFolder`, to record the outcome.
QPushButton* makeDeliverButton(SessionHandle& session, const QString& dataFolder = {});

}  // namespace fsuscope::ui
