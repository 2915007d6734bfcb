#include "ui/pages/pages.h"
#include "ui/pages/traffic/traffic_page.h"

namespace fsuscope::ui {

const Page pages::kTraffic{
    .id = "traffic",
    .title = [] { return Text::tr("Traffic"); },
    .icon = Icon::Traffic,
    .group = PageGroup::Diagnose,
    .guide = "diagnosing",
    .make = [](const PageContext& tab) -> QWidget* { return new TrafficPage(Workspace::of(tab)); },
};

}  // namespace fsuscope::ui
