#include "ui/pages/c_interface/c_interface_page.h"

#include <QTabWidget>

#include "core/base/tr.h"
#include "core/link/address.h"
#include "ui/common/widgets.h"
#include "ui/pages/c_interface/database_tab.h"
#include "ui/pages/c_interface/lower_tab.h"
#include "ui/pages/c_interface/upper_tab.h"

namespace fsuscope::ui {

QWidget* makeCInterfacePage(Workspace& workspace) {
    auto* upper = new UpperTab(workspace);
    auto* database = new DatabaseTab(workspace);
    auto* tabs = new QTabWidget;
    tabs->setObjectName("centreTabs");
    tabs->addTab(upper, Tr::tr("Be the upper SC"));
    tabs->addTab(database, Tr::tr("Intermediate database"));
    tabs->addTab(
        makeLowerTab(workspace,
                     [upper, database](const sim::LowerOptions& lower, const QString& site) {
                         upper->suggest({authorityOf(lower.bind, lower.port), lower.user, lower.password}, site);
                         database->suggest(*lower.database);
                     }),
        Tr::tr("Be the lower SC"));
    auto* page = new QWidget;
    makeColumn(page, 12)->addWidget(tabs);
    return page;
}

}  // namespace fsuscope::ui
