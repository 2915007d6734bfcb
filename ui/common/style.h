#pragma once

#include <QStyle>

namespace fsuscope::ui {

/// Fusion, but the wheel scrolls the page and never changes a combo box or a spin box that passes under the pointer.
QStyle* makeStyle();

}  // namespace fsuscope::ui
