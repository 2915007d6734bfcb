#pragma once

#include <QStringList>
#include <QWidget>

namespace fsuscope::test {

/// What a careful eye would object to in a window or dialog as it stands: text that is cut off, a page that does not
/// fit, a control that Tab misses or a screen reader cannot name, and in Chinese, English that has been left.
QStringList flawsOf(QWidget* window);

}  // namespace fsuscope::test
