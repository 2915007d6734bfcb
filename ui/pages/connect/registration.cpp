#include "ui/pages/connect/connect_page.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

const Page pages::kConnect{
    .id = "connect",
    .title = [] { return Text::tr("Connect"); },
    .icon = Icon::Plug,
    .group = PageGroup::Begin,
    .guide = "commissioning",
    .make = [](const PageContext& tab) -> QWidget* { return new ConnectPage(Workspace::of(tab)); },
};

}  // namespace fsuscope::ui
