#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace fsuscope::ui {

/// Play, pause and step, for a session that is a replay.
QWidget* makeReplayBar(Session& session);

}  // namespace fsuscope::ui
