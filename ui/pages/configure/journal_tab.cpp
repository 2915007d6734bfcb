#include "ui/pages/configure/journal_tab.h"

#include "core/store/schema.h"
#include "core/store/session_export.h"
#include "core/writes/plan.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_panel.h"
#include "ui/pages/configure/table_import.h"
#include "ui/review/change_model.h"
#include "ui/session/session_widgets.h"

namespace fsuscope::ui {
namespace {

void restore(QWidget* parent, SessionHandle& session, Notices& notices, WriteReview& review, const Snapshot& snapshot) {
    readAfresh(parent, session, notices, subjectsIn(snapshot.settings),
               [parent, &review, snapshot](const Settings& now) {
                   review.offer(parent, describeSnapshot(snapshot), restorePlan(now, snapshot.settings));
               });
}

void restoreFromFile(QWidget* parent, SessionHandle& session, Notices& notices, WriteReview& review,
                     const QString& sessionFolder) {
    chooseFileToOpen(
        parent, Tr::tr("FSU Scope sessions") + " (*" + store::kSessionSuffix + ')',
        [parent, &session, &notices, &review](const QString& path) {
            const auto snapshot = std::make_shared<Snapshot>();
            runLongTask(
                parent, Tr::tr("Open"),
                [path, snapshot](Progress&) {
                    return SessionReader::open(path)
                        .and_then([](const std::shared_ptr<SessionReader>& file) { return loadSite(*file); })
                        .and_then(&snapshotToRestore)
                        .map([&](Snapshot found) { *snapshot = std::move(found); });
                },
                [parent, &session, &notices, &review, snapshot] {
                    restore(parent, session, notices, review, *snapshot);
                });
        },
        sessionFolder);
}

/// The selected changes, or with none selected, our last plan.
Plan chosenChanges(const TablePanel& table, const Plan& journal) {
    std::vector<int> rows = table.selectedRows();
    std::ranges::sort(rows);
    Plan chosen;
    for (const int row : rows) chosen.push_back(journal[static_cast<size_t>(row)]);
    if (rows.empty())
        std::ranges::copy_if(journal, std::back_inserter(chosen),
                             [last = lastOwnPlan(journal)](const Change& c) { return c.plan == last; });
    return chosen;
}

}  // namespace

QWidget* makeJournalTab(SessionHandle& session, Notices& notices, WriteReview& review, Navigator& navigator,
                        const QString& sessionFolder) {
    auto* tab = new QWidget;
    auto* model = new ChangeModel(session.site(), true, tab);
    auto* table = new TablePanel(model, "journal");
    table->view()->sortByColumn(0, Qt::DescendingOrder);
    table->setEmptyText(
        emptyText(session, Text::tr("Nothing has been written. Each write is recorded here before it is sent.")));
    QObject::connect(table, &TablePanel::messageWanted, &navigator, &Navigator::showMessage);

    QPushButton* revert = makeButton({}, "revert", tab, [=, &review] {
        review.offer(tab, Tr::tr("Revert"), revertPlan(chosenChanges(*table, model->plan())));
    });
    QPushButton* own = makeButton(Text::tr("Restore the snapshot…"), "restore", tab, [=, &session, &notices, &review] {
        restore(tab, session, notices, review, *session.site().snapshot());
    });
    QPushButton* other =
        makeButton(Text::tr("Apply another session's…"), "restoreFile", tab,
                   [=, &session, &notices, &review] { restoreFromFile(tab, session, notices, review, sessionFolder); });
    for (QPushButton* tool : {revert, own, other}) table->addTool(tool);
    enableWhileLive(other, session);
    QLabel* snapshot = makeLabel({}, Look::Muted, "snapshot");
    const auto refresh = [=, &session] {
        const auto& taken = session.site().snapshot();
        revert->setText(table->selectedRows().empty() ? Tr::tr("Revert the last plan…")
                                                      : Tr::tr("Revert the selected…"));
        revert->setEnabled(session.isLive() && lastOwnPlan(model->plan()) != 0);
        own->setEnabled(session.isLive() && taken);
        snapshot->setText(taken ? describeSnapshot(*taken)
                                : Tr::tr("A snapshot of the unit's settings is taken before the first write."));
    };
    QObject::connect(&session, &SessionHandle::updated, tab, [=, &session](const SiteUpdate& update) {
        if (!update.changes.empty()) model->setPlan(session.site().journal());
        if (!update.changes.empty() || update.snapshot) refresh();
    });
    QObject::connect(&session, &SessionHandle::statusChanged, tab, refresh);
    QObject::connect(table->view()->selectionModel(), &QItemSelectionModel::selectionChanged, tab, refresh);
    model->setPlan(session.site().journal());
    followAppearance(tab, refresh);
    QVBoxLayout* column = makeColumn(tab);
    column->setContentsMargins(0, 8, 0, 0);
    column->addWidget(table);
    column->addWidget(snapshot);
    return tab;
}

}  // namespace fsuscope::ui
