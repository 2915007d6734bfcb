#include "core/link/address.h"
#include "core/protocol/cinterface/protocol.h"
#include "ui/pages/c_interface/c_interface_page.h"
#include "ui/pages/c_interface/database_tab.h"
#include "ui/pages/c_interface/lower_tab.h"
#include "ui/pages/c_interface/upper_tab.h"
#include "ui/pages/pages.h"
#include "ui/session/services.h"

namespace fsuscope::ui {
namespace {

QWidget* makeCInterfacePage(const PageContext& tab) {
    const InstrumentLinks links(tab.services.settings, tab.session, tab.opener);
    const InstrumentWrites writes(tab.session, tab.notices, tab.navigator);
    auto* upper = new UpperTab(tab.session, tab.notices, tab.navigator, links, writes);
    auto* database = new DatabaseTab(tab.session, tab.profiles, tab.notices, tab.navigator, links);
    const auto suggest = [upper, database](const sim::LowerOptions& lower, const QString& site) {
        upper->suggest({authorityOf(lower.bind, lower.port), lower.user, lower.password}, site);
        database->suggest(*lower.database);
    };
    return new CInterfacePage(upper, database, makeLowerTab(tab.session, tab.notices, tab.opener, suggest));
}

}  // namespace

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
    .make = makeCInterfacePage,
};

}  // namespace fsuscope::ui
