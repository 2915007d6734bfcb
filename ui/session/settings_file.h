#pragma once

#include <QSettings>

namespace fsuscope::ui {

/// What the user must be told of their settings file, or nothing. A damaged one is set aside, and what could be read
/// of it is written anew.
QString mendSettings(QSettings& settings);

}  // namespace fsuscope::ui
