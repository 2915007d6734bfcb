#include "ui/pages/acceptance/acceptance_page.h"
#include "ui/pages/acceptance/design_tab.h"
#include "ui/pages/acceptance/restore_banner.h"
#include "ui/pages/acceptance/visit_strip.h"
#include "ui/pages/configure/template_use.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {
namespace {

QWidget* makeAcceptancePage(const PageContext& tab) {
    auto* judge = new SiteJudge(tab.session, tab.commissioning, tab.services.dataFolder);
    const TemplateUse thresholds(tab.session, tab.commissioning, tab.notices, tab.review, tab.services.settings);
    auto* page = new AcceptancePage(
        tab.navigator, new VisitStrip(tab.session, tab.commissioning, *judge, tab.navigator, tab.opener),
        makeChecksTab(tab.session, tab.commissioning, *judge, thresholds, tab.review, tab.profiles, tab.notices,
                      tab.navigator),
        makeWalkTab(tab.session, tab.commissioning, tab.notices, tab.navigator),
        makeCompareTab(tab.session, tab.services, tab.notices, tab.review),
        makeReportTab(tab.session, tab.commissioning, tab.job, tab.services, tab.notices),
        makeDefectsTab(tab.commissioning),
        makeDesignTab(tab.session, tab.commissioning, tab.services, tab.notices, tab.navigator));
    judge->serve(page);
    return page;
}

}  // namespace

const Page pages::kAcceptance{
    .id = "accept",
    .title = [] { return Text::tr("Acceptance"); },
    .icon = Icon::Checklist,
    .group = PageGroup::Commission,
    .guide = "commissioning",
    .applies =
        [](const SessionHandle& session, const MessageKinds&) {
            return !session.replay() &&
                   (session.isLive() || !session.site().unit().id.isEmpty() || !session.site().points().empty());
        },
    .make = makeAcceptancePage,
    .attend =
        [](const PageContext& tab) {
            offerRestores(tab.view, tab.session, tab.commissioning, tab.notices, tab.navigator,
                          tab.services.dataFolder);
        },
};

}  // namespace fsuscope::ui
