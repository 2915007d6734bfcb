#include "ui/pages/configure/configure_page.h"

#include <QTabWidget>

#include "core/writes/field_rules.h"
#include "ui/pages/configure/administration_tab.h"
#include "ui/pages/configure/journal_tab.h"
#include "ui/pages/configure/raw_tab.h"
#include "ui/pages/configure/settings_editor.h"
#include "ui/pages/configure/table_import.h"
#include "ui/session/commands/unit_commands.h"

namespace fsuscope::ui {

ConfigurePage::ConfigurePage(Workspace& workspace) : workspace_(workspace) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("configureTabs");
    tabs->addTab(makeAdministrationTab(workspace), Tr::tr("Unit administration"));
    tabs->addTab(new RawTab(workspace), Tr::tr("Raw request"));
    tabs->addTab(makeJournalTab(workspace), Tr::tr("Journal"));
    QWidget* bar = makeStagingBar();
    connect(tabs, &QTabWidget::currentChanged, bar, [this, bar](int tab) { bar->setVisible(tab < editors_); });
    showEditors(*tabs);
    connect(&workspace.session(), &SessionHandle::updated, this, [this, tabs] {
        if (workspace_.session().dialect() != dialect_) showEditors(*tabs);
    });
    connect(&workspace.session(), &SessionHandle::statusChanged, this, [this] {
        if (isVisible()) showEvent(nullptr);
    });
    QVBoxLayout* column = makeColumn(this, 12);
    column->addWidget(tabs);
    column->addWidget(bar);
}

void ConfigurePage::showEditors(QTabWidget& tabs) {
    struct Editor {
        Subject subject;
        const char* name;
        QString title;
    };
    const Editor all[] = {{Subject::Threshold, "thresholds", Tr::tr("Thresholds")},
                          {Subject::StorageRule, "storageRules", Tr::tr("Storage rules")},
                          {Subject::Device, "deviceTable", Tr::tr("Devices")},
                          {Subject::Signal, "signalTable", Tr::tr("Signals")}};
    const binterface::Dialect* before = std::exchange(dialect_, workspace_.session().dialect());
    const auto codesOf = [](const binterface::Dialect* each) {
        return (each ? *each : binterface::dialectOfFiles()).traits().codes;
    };
    if (editors_ > 0 && codesOf(before) == codesOf(dialect_)) return;
    for (; editors_ > 0; --editors_) delete tabs.widget(0);
    for (const Editor& editor : all) {
        if (!dialect_ || dialect_->spec(writeOperationOf(editor.subject)))
            tabs.insertTab(editors_++, new SettingsEditor(workspace_, editor.subject, editor.name), editor.title);
    }
    tabs.setCurrentIndex(0);
}

QWidget* ConfigurePage::makeStagingBar() {
    SessionHandle& session = workspace_.session();
    QPushButton* import =
        makeButton(Tr::tr("Import a table…"), "importTable", this, [this] { chooseTableToImport(this, workspace_); });
    QPushButton* read = makeButton(Tr::tr("Read again"), "readAgain", this, [this] {
        readAfresh(this, workspace_, {Subject::Threshold, Subject::StorageRule, Subject::Device}, {});
    });
    QLabel* count = makeLabel({}, Look::Plain, "stagedCount");
    QPushButton* undo = makeButton(Tr::tr("Undo"), "undoEdit", this, [&session] { session.edit(&Staging::undo); });
    QPushButton* redo = makeButton(Tr::tr("Redo"), "redoEdit", this, [&session] { session.edit(&Staging::redo); });
    QPushButton* discard = makeButton(Tr::tr("Discard all"), "discardAll", this, [&session] {
        session.edit([](Staging& staging) { staging.unstage(Plan(staging.plan())); });
    });
    QPushButton* review = primary(
        makeButton(Tr::tr("Review and send…"), "reviewStaged", this, [this] { reviewStaged(this, workspace_); }));
    for (QPushButton* button : {import, read}) workspace_.enableWhileLive(button);
    const auto refresh = [=, &session] {
        const Staging& staging = session.staging();
        count->setText(staging.plan().empty() ? QString() : Tr::tr("Staged, not sent: %1").arg(staging.plan().size()));
        undo->setEnabled(staging.canUndo());
        redo->setEnabled(staging.canRedo());
        discard->setEnabled(!staging.plan().empty());
        review->setEnabled(session.isLive() && !staging.plan().empty());
    };
    connect(&session, &SessionHandle::stagingChanged, this, refresh);
    connect(&session, &SessionHandle::statusChanged, this, refresh);
    refresh();
    setTextColor(count, color(Tone::Accent));
    return wrap(makeRow({import, read, nullptr, count, undo, redo, discard, review}));
}

void ConfigurePage::showEvent(QShowEvent*) {
    SessionHandle& session = workspace_.session();
    if (!session.isLive() || session.status().link != LinkState::Online || std::exchange(rulesAsked_, true)) return;
    if (!dialect_ || !dialect_->spec(binterface::Operation::ReadStorageRules)) return;
    command::readSettings(session, {Subject::StorageRule}, session.profile().devices, {this, [](const Fresh&) {}});
}

}  // namespace fsuscope::ui
