#include "ui/common/widgets.h"
#include "ui/pages/alarms/alarm_sound.h"
#include "ui/pages/alarms/alarms_page.h"
#include "ui/pages/pages.h"
#include "ui/review/delivery_dialog.h"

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
        QWidget* tools = wrap(
            makeRow({makeDeliverButton(tab.session, tab.services.dataFolder), makeSoundSwitch(tab.services.settings)}));
        return new AlarmsPage(tab.session, tab.navigator, tools);
    },
    .attend = [](const PageContext& tab) { soundNewAlarms(tab.session, tab.services); },
};

}  // namespace fsuscope::ui
