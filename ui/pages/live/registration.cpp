#include "ui/pages/c_interface/sc_write_dialogs.h"
#include "ui/pages/live/control_dialog.h"
#include "ui/pages/live/live_page.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

const Page pages::kLive{
    .id = "live",
    .title = [] { return Text::tr("Live"); },
    .icon = Icon::Gauge,
    .group = PageGroup::Monitor,
    .guide = "commissioning",
    .applies =
        [](const SessionHandle& session, const MessageKinds&) {
            return session.isLive() || session.instruments().upper.open() || !session.site().points().empty();
        },
    .make = [](const PageContext& tab) -> QWidget* {
        const auto control = [&tab](QWidget* parent, const Point& point) {
            point.key.isRelayed()
                ? offerScControl(parent, tab.session, {tab.session, tab.notices, tab.navigator}, &point)
                : offerControl(parent, tab.session, tab.review, point);
        };
        return new LivePage(tab.session, tab.navigator, control);
    },
};

}  // namespace fsuscope::ui
