#include "ui/pages/configure/configure_page.h"
#include "ui/pages/pages.h"
#include "ui/session/services.h"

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
        const TemplateUse thresholds(tab.session, tab.commissioning, tab.notices, tab.review, tab.services.settings);
        return new ConfigurePage(tab.session, tab.notices, tab.review, tab.navigator, tab.commissioning, thresholds,
                                 tab.services.sessionFolder());
    },
};

}  // namespace fsuscope::ui
