#include "ui/pages/connect/connect_page.h"
#include "ui/pages/connect/diagnosis_dialog.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

const Page pages::kConnect{
    .id = "connect",
    .title = [] { return Text::tr("Connect"); },
    .icon = Icon::Plug,
    .group = PageGroup::Begin,
    .guide = "commissioning",
    .make = [](const PageContext& tab) -> QWidget* {
        const auto diagnose = [&tab](QWidget* parent) {
            showDiagnosis(parent, tab.session, tab.profiles.draft(), tab.services.dataFolder);
        };
        return new ConnectPage(new ConnectionCard(tab.session, tab.profiles, tab.opener, diagnose),
                               new UnitCard(tab.session, tab.review),
                               new AddressCard(tab.session, tab.profiles.draft()));
    },
};

}  // namespace fsuscope::ui
