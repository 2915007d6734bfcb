#include "ui/pages/incidents/incidents_page.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

const Page pages::kIncidents{
    .id = "incidents",
    .title = [] { return Text::tr("Incidents"); },
    .icon = Icon::Warning,
    .group = PageGroup::Diagnose,
    .guide = "incidents",
    .applies = [](const SessionHandle& session,
                  const MessageKinds& traffic) { return session.isReceiving() || !traffic.devices.isEmpty(); },
    .make = [](const PageContext& tab) -> QWidget* {
        return new IncidentsPage(tab.session, tab.analysis, tab.notices, tab.navigator);
    },
    .spansUnits = true,
};

}  // namespace fsuscope::ui
