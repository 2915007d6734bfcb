#pragma once

#include <QSettings>
#include <QWidget>

namespace fsuscope::ui {

/// Gives a splitter, or a table's header, the sizes that the user last dragged it to, and keeps those to come.
/// Any other widget is left alone.
void rememberLayout(QWidget* widget, QSettings& settings);

void forgetLayouts(QSettings& settings);

}  // namespace fsuscope::ui
