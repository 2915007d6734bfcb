#include "ui/pages/pages.h"
#include "ui/pages/start/start_lists.h"
#include "ui/pages/start/start_page.h"

namespace fsuscope::ui {

const Page pages::kStart{
    .id = "start",
    .title = [] { return Text::tr("Start"); },
    .icon = Icon::Home,
    .group = PageGroup::Begin,
    .guide = "commissioning",
    .make = [](const PageContext& tab) -> QWidget* {
        return new StartPage(tab.opener, tab.navigator, makeRecentSessionsCard(tab.services, tab.opener),
                             makeSavedProfilesCard(tab.profiles, tab.navigator, tab.notices));
    },
};

}  // namespace fsuscope::ui
