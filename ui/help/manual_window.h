#pragma once

#include <QWidget>

namespace fsuscope::ui {

/// Opens the manual beside the window, in its language, at a page of docs/manual such as "teaching".
void showManual(QWidget* window, const QString& page);

}  // namespace fsuscope::ui
