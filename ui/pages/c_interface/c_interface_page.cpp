#include "ui/pages/c_interface/c_interface_page.h"

#include "ui/common/widgets.h"

namespace fsuscope::ui {

CInterfacePage::CInterfacePage(QWidget* upper, QWidget* database, QWidget* lower) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("centreTabs");
    makeColumn(this)->addWidget(tabs);
    layout()->setContentsMargins(12, 6, 12, 12);
    addTab(tabs, upper, Text::tr("Be the upper SC"));
    addTab(tabs, database, Text::tr("Intermediate database"));
    addTab(tabs, lower, Text::tr("Be the lower SC"));
}

}  // namespace fsuscope::ui
