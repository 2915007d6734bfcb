#include "core/protocol/linemonitor/protocol.h"
#include "ui/pages/lines/lines_page.h"
#include "ui/pages/pages.h"
#include "ui/session/services.h"

namespace fsuscope::ui {
namespace {

QWidget* makeLinesPage(const PageContext& tab) {
    auto* commands =
        new CommandsTab(tab.session, tab.notices, InstrumentWrites(tab.session, tab.notices, tab.navigator));
    return new LinesPage(tab.session, tab.navigator, tab.opener,
                         InstrumentLinks(tab.services.settings, tab.session, tab.opener), commands);
}

}  // namespace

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
    .make = makeLinesPage,
};

}  // namespace fsuscope::ui
