#include "ui/pages/live/live_page.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

const Page pages::kLive{
    .id = "live",
    .title = [] { return Text::tr("Live"); },
    .icon = Icon::Gauge,
    .group = PageGroup::Monitor,
    .guide = "commissioning",
    .applies = [](const SessionHandle& session, const MessageKinds&) { return session.isLive() || session.instruments().upper.open() || !session.site().points().empty(); },
    .make = [](const PageContext& tab) -> QWidget* { return new LivePage(Workspace::of(tab)); },
};

}  // namespace fsuscope::ui
