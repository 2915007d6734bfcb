#include "core/protocol/linemonitor/protocol.h"
#include "ui/pages/lines/lines_page.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

const Page pages::kLines{
    .id = "lines",
    .title = [] { return Text::tr("Line monitors"); },
    .icon = Icon::Tower,
    .group = PageGroup::OtherLinks,
    .guide = "diagnosing",
    .applies =
        [](const SessionHandle& session, const MessageKinds& traffic) {
            return session.instruments().lines.channel.open ||
                   traffic.protocols.contains(linemonitor::protocol().name());
        },
    .make = [](const PageContext& tab) -> QWidget* { return new LinesPage(Workspace::of(tab)); },
};

}  // namespace fsuscope::ui
