#include "ui/pages/pages.h"
#include "ui/pages/simulator/simulator_page.h"

namespace fsuscope::ui {

const Page pages::kSimulator{
    .id = "simulator",
    .title = [] { return Text::tr("Simulator"); },
    .icon = Icon::Board,
    .group = PageGroup::Teach,
    .guide = "teaching",
    .applies = [](const SessionHandle& session, const MessageKinds&) { return session.isDemo(); },
    .make = [](const PageContext& tab) -> QWidget* { return new SimulatorPage(tab.session, tab.opener, tab.notices); },
};

}  // namespace fsuscope::ui
