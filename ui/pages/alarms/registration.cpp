#include "ui/pages/alarms/alarm_sound.h"
#include "ui/pages/alarms/alarms_page.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

const Page pages::kAlarms{
    .id = "alarms",
    .title = [] { return Text::tr("Alarms"); },
    .icon = Icon::Bell,
    .group = PageGroup::Monitor,
    .guide = "commissioning",
    .applies =
        [](const SessionHandle& session, const MessageKinds&) {
            return session.isLive() || session.instruments().upper.open() || !session.site().points().empty() ||
                   !session.site().episodes().empty();
        },
    .make = [](const PageContext& tab) -> QWidget* {
        return new AlarmsPage(tab.session, tab.navigator, makeSoundSwitch(tab.services.settings));
    },
    .attend = [](const PageContext& tab) { soundNewAlarms(tab.session, tab.services); },
};

}  // namespace fsuscope::ui
