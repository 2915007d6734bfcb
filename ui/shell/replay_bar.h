#pragma once

#include "ui/session/session_handle.h"

#include <QWidget>

namespace fsuscope::ui {

/// Play, pause and step, for a session that is a replay.
QWidget* makeReplayBar(SessionHandle& session);

}  // namespace fsuscope::ui
