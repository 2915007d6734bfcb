#include "ui/pages/configure/configure_page.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

const Page pages::kConfigure{
    .id = "configure",
    .title = [] { return Text::tr("Configure"); },
    .icon = Icon::Sliders,
    .group = PageGroup::Commission,
    .guide = "commissioning",
    .applies =
        [](const SessionHandle& session, const MessageKinds&) {
            return session.isLive() || session.dialect() || !session.site().journal().empty() ||
                   !session.site().settings().empty();
        },
    .make = [](const PageContext& tab) -> QWidget* {
        return new ConfigurePage(tab.session, tab.notices, tab.review, tab.navigator, tab.services.sessionFolder());
    },
};

}  // namespace fsuscope::ui
