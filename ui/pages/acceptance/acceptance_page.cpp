#include "ui/pages/acceptance/acceptance_page.h"

#include "ui/common/widgets.h"
#include "ui/pages/acceptance/visit_strip.h"

namespace fsuscope::ui {

AcceptancePage::AcceptancePage(Navigator& navigator, VisitStrip* steps, QWidget* checks, QWidget* walk,
                               QWidget* compare, QWidget* report, QWidget* defects, QWidget* design) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("acceptTabs");
    makeColumn(this)->addWidget(steps);
    layout()->addWidget(tabs);
    layout()->setSpacing(4);
    steps->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    layout()->setContentsMargins(12, 6, 12, 12);
    for (const auto& [tab, title] : {std::pair(checks, Text::tr("Checks")),
                                     {walk, Text::tr("Walk test")},
                                     {compare, Text::tr("Compare")},
                                     {report, Text::tr("Report")},
                                     {defects, Text::tr("Defects")},
                                     {design, Text::tr("Point list check")}}) {
        tab->layout()->setContentsMargins(0, 8, 0, 0);
        addTab(tabs, tab, title);
    }
    const auto retitle = [=] { bindTabText(tabs, defects, defects->windowTitle()); };
    connect(defects, &QWidget::windowTitleChanged, tabs, retitle);
    retitle();
    connect(&navigator, &Navigator::testWanted, tabs, [=] { tabs->setCurrentWidget(walk); });
    using Step = commission::VisitStep::Kind;
    const QMap<Step, QWidget*> places{
        {Step::PointList, design}, {Step::Checks, checks}, {Step::WalkTest, walk}, {Step::Report, report}};
    connect(steps, &VisitStrip::tabWanted, tabs, [=](Step step) { tabs->setCurrentWidget(places[step]); });
}

}  // namespace fsuscope::ui
