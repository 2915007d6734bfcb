#pragma once

#include <QColor>
#include <QFont>

#include "core/base/finding.h"
#include "core/chart/colors.h"

namespace fsuscope::ui {

/// Sets the application's palette and style sheet.
void applyTheme(bool dark, int zoomPercent = 100);

// These follow the theme that is applied.
QColor color(Tone tone);
QColor levelColor(int level);
Colors colors();
/// A size that holds text, as large as the text now is.
int zoomed(int size);
/// A pale wash of the colour, for backgrounds.
QColor tint(const QColor& color);
Tone toneOf(Severity severity);

QFont monospaceFont();

}  // namespace fsuscope::ui
