#pragma once

#include <QCheckBox>

#include "ui/session/services.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// From now on each new alarm of the session sounds, while the setting is on.
void soundNewAlarms(const SessionHandle& session, const Services& services);

/// The tick box for that setting.
QCheckBox* makeSoundSwitch(QSettings& settings);

}  // namespace fsuscope::ui
