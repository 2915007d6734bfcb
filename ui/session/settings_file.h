#pragma once

#include <QSettings>

namespace fsuscope::ui {

/// A warning about the settings file, or nothing. A damaged file is set aside, and its readable part is rewritten.
QString mendSettings(QSettings& settings);

}  // namespace fsuscope::ui
