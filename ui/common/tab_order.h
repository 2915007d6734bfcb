#pragma once

#include <QWidget>

namespace fsuscope::ui {

/// The widgets that Tab stops at, in layout order. Qt's own order is that of creation.
QWidgetList tabStops(QWidget* window);

/// For a window's focusNextPrevChild().
bool moveFocus(QWidget* window, bool forwards);

}  // namespace fsuscope::ui
