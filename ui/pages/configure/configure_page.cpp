#include "ui/pages/configure/configure_page.h"

#include <QFileInfo>
#include <QTabWidget>

#include "core/writes/field_rules.h"
#include "ui/pages/configure/administration_tab.h"
#include "ui/pages/configure/journal_tab.h"
#include "ui/pages/configure/raw_tab.h"
#include "ui/pages/configure/settings_editor.h"
#include "ui/pages/configure/table_import.h"
#include "ui/session/commands/unit_commands.h"
#include "ui/session/session_widgets.h"

namespace fsuscope::ui {

ConfigurePage::ConfigurePage(SessionHandle& session, Notices& notices, WriteReview& review, Navigator& navigator,
                             const Commissioning& work, const TemplateUse& thresholds, const QString& sessionFolder)
    : session_(session), notices_(notices), review_(review), template_(thresholds), menu_(session, navigator) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("configureTabs");
    addTab(tabs, makeAdministrationTab(session, review), Text::tr("Unit administration"));
    addTab(tabs, new RawTab(session, notices, review, navigator), Text::tr("Raw request"));
    addTab(tabs, makeJournalTab(session, notices, review, navigator, sessionFolder), Text::tr("Journal"));
    QWidget* bar = makeStagingBar(work);
    connect(tabs, &QTabWidget::currentChanged, bar, [this, bar](int tab) { bar->setVisible(tab < editors_); });
    showEditors(*tabs);
    connect(&session, &SessionHandle::updated, this, [this, tabs] {
        if (session_.dialect() != dialect_) showEditors(*tabs);
    });
    connect(&session, &SessionHandle::statusChanged, this, [this] {
        if (isVisible()) showEvent(nullptr);
    });
    connect(&navigator, &Navigator::thresholdWanted, this, [tabs](const PointKey& key) {
        auto* editor = dynamic_cast<SettingsEditor*>(tabs->widget(0));
        if (!editor) return;
        tabs->setCurrentIndex(0);
        if (!key.device.isEmpty()) editor->goTo(key);
    });
    QVBoxLayout* column = makeColumn(this, 12);
    column->addWidget(tabs);
    column->addWidget(bar);
}

void ConfigurePage::showEditors(QTabWidget& tabs) {
    struct Editor {
        Subject subject;
        const char* name;
        Text title;
    };
    const Editor all[] = {{Subject::Threshold, "thresholds", Text::tr("Thresholds")},
                          {Subject::StorageRule, "storageRules", Text::tr("Storage rules")},
                          {Subject::Device, "deviceTable", Text::tr("Devices")},
                          {Subject::Signal, "signalTable", Text::tr("Signals")}};
    const binterface::Dialect* before = std::exchange(dialect_, session_.dialect());
    const auto codesOf = [](const binterface::Dialect* each) {
        return (each ? *each : binterface::dialectOfFiles()).traits().codes;
    };
    if (editors_ > 0 && codesOf(before) == codesOf(dialect_)) return;
    for (; editors_ > 0; --editors_) delete tabs.widget(0);
    for (const Editor& editor : all) {
        if (!dialect_ || dialect_->spec(writeOperationOf(editor.subject)))
            addTab(&tabs, new SettingsEditor(session_, notices_, review_, menu_, editor.subject, editor.name),
                   editor.title, editors_++);
    }
    tabs.setCurrentIndex(0);
}

// A table may be a few edits, so it is not taken for the operator's template unasked.
void ConfigurePage::offerAsTemplate(const QString& file) {
    if (!template_.name().isEmpty()) return;
    notices_.answer({"done", Severity::Info,
                     Text::tr("If %1 is the operator's template, the checks can compare with it too.")
                         .arg(QFileInfo(file).fileName()),
                     Text::tr("Use it as the template"), [self = QPointer(this), file] {
                         if (!self) return;
                         self->notices_.withdraw("done");
                         self->template_.take(self, file);
                     }});
}

QWidget* ConfigurePage::makeStagingBar(const Commissioning& work) {
    QPushButton* apply =
        makeButton(Text::tr("Apply the template…"), "applyTemplate", this, [this] { template_.apply(this); });
    QPushButton* import = makeButton(Text::tr("Import a table…"), "importTable", this, [this] {
        chooseTableToImport(this, session_, notices_, review_, [self = QPointer(this)](const QString& file) {
            if (self) self->offerAsTemplate(file);
        });
    });
    QPushButton* read = makeButton(Text::tr("Read again"), "readAgain", this, [this] {
        readAfresh(this, session_, notices_, {Subject::Threshold, Subject::StorageRule, Subject::Device}, {});
    });
    QLabel* count = makeLabel({}, Look::Plain, "stagedCount");
    QPushButton* undo = makeButton(Text::tr("Undo"), "undoEdit", this, [this] { session_.edit(&Staging::undo); });
    QPushButton* redo = makeButton(Text::tr("Redo"), "redoEdit", this, [this] { session_.edit(&Staging::redo); });
    QPushButton* discard = makeButton(Text::tr("Discard all"), "discardAll", this, [this] {
        session_.edit([](Staging& staging) { staging.unstage(Plan(staging.plan())); });
    });
    QPushButton* review = primary(makeButton(Text::tr("Review and send…"), "reviewStaged", this,
                                             [this] { reviewStaged(this, session_, review_); }));
    for (QPushButton* button : {apply, import, read}) enableWhileLive(button, session_);
    const auto refresh = [=, this] {
        const Staging& staging = session_.staging();
        count->setText(staging.plan().empty() ? QString() : Tr::tr("Staged, not sent: %1").arg(staging.plan().size()));
        apply->setToolTip(template_.name().isEmpty() ? QString() : plainToolTip(template_.name()));
        undo->setEnabled(staging.canUndo());
        redo->setEnabled(staging.canRedo());
        discard->setEnabled(!staging.plan().empty());
        review->setEnabled(session_.isLive() && !staging.plan().empty());
    };
    connect(&session_, &SessionHandle::stagingChanged, this, refresh);
    connect(&session_, &SessionHandle::statusChanged, this, refresh);
    connect(&work, &Commissioning::paperworkChanged, this, refresh);
    followAppearance(this, refresh);
    setTextColor(count, Tone::Accent);
    return wrap(makeRow({apply, import, read, nullptr, count, undo, redo, discard, review}));
}

void ConfigurePage::showEvent(QShowEvent*) {
    if (!session_.isLive() || session_.status().link != LinkState::Online || std::exchange(rulesAsked_, true)) return;
    if (!dialect_ || !dialect_->spec(binterface::Operation::ReadStorageRules)) return;
    command::readSettings(session_, {Subject::StorageRule}, session_.profile().devices, {this, [](const Fresh&) {}});
}

}  // namespace fsuscope::ui
