#pragma once

#include <QMainWindow>

#include "ui/shell/session_tabs.h"

namespace fsuscope::ui {

/// The menu bar and the window's keys, which act on the current tab. `settingsChanged` is called once the language,
/// the theme or the size of text has been changed in the settings.
void addMenus(QMainWindow& window, SessionTabs& tabs, std::function<void()> settingsChanged);

/// The size of text, in percent.
int chosenZoom(const QSettings& settings);

}  // namespace fsuscope::ui
