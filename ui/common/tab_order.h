#pragma once

#include <QWidget>

namespace fsuscope::ui {

/// What Tab stops at, as it is laid out. Qt's own order is that in which the widgets were made.
QWidgetList tabStops(QWidget* window);

/// For a window's focusNextPrevChild().
bool moveFocus(QWidget* window, bool forwards);

}  // namespace fsuscope::ui
