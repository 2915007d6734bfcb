#include "ui/job/job_actions.h"
#include "ui/job/job_dialogs.h"
#include "ui/pages/pages.h"
#include "ui/pages/start/job_panel.h"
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
        auto* choices = new StartChoices(tab.opener, tab.navigator,
                                         {[&tab] { askForNewJob(&tab.view, tab.job, tab.services); },
                                          [&tab] { chooseJobToOpen(&tab.view, tab.job, tab.services); }},
                                         makeRecentSessionsCard(tab.services, tab.opener),
                                         makeSavedProfilesCard(tab.profiles, tab.navigator, tab.notices));
        return makeStartPage(tab.job, choices, [&tab] { return makeJobPanel(tab); });
    },
};

}  // namespace fsuscope::ui
