#include "ui/pages/acceptance/acceptance_page.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

const Page pages::kAcceptance{
    .id = "accept",
    .title = [] { return Text::tr("Acceptance"); },
    .icon = Icon::Checklist,
    .group = PageGroup::Commission,
    .guide = "commissioning",
    .applies = [](const SessionHandle& session, const MessageKinds&) { return !session.replay() && (session.isLive() || !session.site().unit().id.isEmpty() || !session.site().points().empty()); },
    .make = [](const PageContext& tab) -> QWidget* { return makeAcceptancePage(Workspace::of(tab)); },
    .attend = [](const PageContext& tab) { offerRestores(Workspace::of(tab)); },
};

}  // namespace fsuscope::ui
