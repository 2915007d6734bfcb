#include "ui/pages/acceptance/acceptance_page.h"

#include "core/base/tr.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/review/review_dialog.h"
#include "ui/session/commands/unit_commands.h"

#include <QTabWidget>

namespace fsuscope::ui {
namespace {

using namespace commission;

void askToRestore(Workspace& workspace, const PendingRestore& owed) {
    Notices& banners = workspace.tab.notices;
    auto* dialog =
        new ActionDialog(&workspace.tab.view, "restoreThreshold", Tr::tr("Restore the threshold"), Tr::tr("Restore"));
    dialog->body()->addWidget(makeParagraph(
        owed.text() + "\n\n" + Tr::tr("It is put back only if it still has a value that the check gave it.")));
    obeyLock(dialog, workspace.session());
    dialog->ask([&banners, &workspace, owed] {
        const Callback<ChangeState> done{&banners, [&banners, &workspace](ChangeState state) {
                                             const QString text = Tr::tr("Restoring it: %1").arg(stateLabel(state));
                                             if (state != ChangeState::Verified && state != ChangeState::Skipped)
                                                 return workspace.fail(text);
                                             banners.withdraw("pending-restore");
                                             workspace.report(text);
                                         }};
        command::restoreThreshold(workspace.session(), owed, done);
    });
}

}  // namespace

QWidget* makeAcceptancePage(Workspace& workspace) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("acceptTabs");
    for (const auto& [tab, title] : {std::pair(makeChecksTab(workspace), Tr::tr("Checks")),
                                     {makeWalkTab(workspace), Tr::tr("Walk test")},
                                     {makeCompareTab(workspace), Tr::tr("Compare")},
                                     {makeReportTab(workspace), Tr::tr("Report")}}) {
        tab->layout()->setContentsMargins(0, 8, 0, 0);
        tabs->addTab(tab, title);
    }
    auto* page = new QWidget;
    makeColumn(page)->addWidget(tabs);
    page->layout()->setContentsMargins(12, 6, 12, 12);
    return page;
}

void offerRestores(Workspace& workspace) {
    Notices& banners = workspace.tab.notices;
    const auto refresh = [&banners, &workspace] {
        if (workspace.commissioning().progress()) return;
        const SessionHandle& session = workspace.session();
        const auto all = PendingRestores(workspace.services().dataFolder).all();
        if (!all) return banners.post({"pending-restore", Severity::Warning, all.error()});
        const auto own = std::ranges::find(*all, session.site().unit().id, &PendingRestore::unitId);
        if (own != all->end() && session.status().link == LinkState::Online) {
            return banners.post({"pending-restore", Severity::Warning, own->text(), Tr::tr("Restore…"),
                                 [&workspace, owed = *own] { askToRestore(workspace, owed); }});
        }
        if (all->empty()) return banners.withdraw("pending-restore");
        banners.post({"pending-restore", Severity::Warning,
                      all->front().text() + ' ' + Tr::tr("Connect to that unit to restore it.")});
    };
    QObject::connect(&workspace.session(), &SessionHandle::statusChanged, &banners, refresh);
    QObject::connect(&workspace.commissioning(), &Commissioning::runEnded, &banners, refresh);
    refresh();
}

}  // namespace fsuscope::ui
