#pragma once

#include <QVariant>
#include <QWidget>

namespace fsuscope::ui {

/// Marks a part of the window, such as a tab, whose dialogs must be deleted with it.
inline void ownDialogs(QWidget* part) {
    part->setProperty("ownsDialogs", true);
}

/// The parent for a dialog that should outlive the widget that opens it: the widget's tab, or else its window.
inline QWidget* dialogOwner(QWidget* widget) {
    while (!widget->isWindow() && !widget->property("ownsDialogs").toBool()) widget = widget->parentWidget();
    return widget;
}

}  // namespace fsuscope::ui
