#pragma once

#include <QWidget>

namespace fsuscope::ui {

/// The C interface: the upper SC, the intermediate database, and the demo's lower SC.
class CInterfacePage : public QWidget {
public:
    CInterfacePage(QWidget* upper, QWidget* database, QWidget* lower);
};

}  // namespace fsuscope::ui
