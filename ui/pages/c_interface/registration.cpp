#include "core/protocol/cinterface/protocol.h"
#include "ui/pages/c_interface/c_interface_page.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

const Page pages::kCInterface{
    .id = "cInterface",
    .title = [] { return Text::tr("C interface"); },
    .icon = Icon::CInterface,
    .group = PageGroup::OtherLinks,
    .guide = "diagnosing",
    .applies =
        [](const SessionHandle& session, const MessageKinds& traffic) {
            return session.instruments().upper.open() || session.isDemo() ||
                   traffic.protocols.contains(cinterface::protocol().name());
        },
    .make = [](const PageContext& tab) -> QWidget* { return makeCInterfacePage(Workspace::of(tab)); },
};

}  // namespace fsuscope::ui
