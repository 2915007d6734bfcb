#pragma once

#include <QColor>
#include <QFont>

#include "core/base/finding.h"

namespace fsuscope::ui {

enum class Tone { Text, Muted, Accent, Good, Warning, Bad, Border, Surface };

/// Sets the application's palette and style sheet.
void applyTheme(bool dark);

// These follow the theme that is applied.
QColor color(Tone tone);
QColor levelColor(int level);
QColor traceColor(size_t index);
/// A pale wash of the colour, for backgrounds.
QColor tint(const QColor& color);
Tone toneOf(Severity severity);

QFont monospaceFont();

}  // namespace fsuscope::ui
