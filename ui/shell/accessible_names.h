#pragma once

#include <QWidget>

namespace fsuscope::ui {

/// Gives a field, list or table that has no name for screen readers the words that a sighted user goes by: the label
/// before it, its placeholder, or the title of its tab, card, page or dialog.
void nameForScreenReaders(QWidget* widget);

}  // namespace fsuscope::ui
