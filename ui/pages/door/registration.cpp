#include "ui/pages/door/door_page.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

const Page pages::kDoor{
    .id = "door",
    .title = [] { return Text::tr("Door control"); },
    .icon = Icon::Door,
    .group = PageGroup::OtherLinks,
    .guide = "diagnosing",
    .applies = [](const SessionHandle& session, const MessageKinds& traffic) { return session.instruments().door.channel.open || traffic.protocols.contains(frames::protocolName(frames::Protocol::Tunnel)) || traffic.protocols.contains(frames::protocolName(frames::Protocol::Ydt1363)); },
    .make = [](const PageContext& tab) -> QWidget* { return new DoorPage(Workspace::of(tab)); },
};

}  // namespace fsuscope::ui
