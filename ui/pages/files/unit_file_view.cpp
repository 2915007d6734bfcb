#include "ui/pages/files/unit_file_view.h"

#include <QTabBar>
#include <QVBoxLayout>

#include "core/base/tr.h"
#include "core/roles/files/file_import.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/session/commands/file_commands.h"

namespace fsuscope::ui {
namespace {

OpenUnitFilePtr prepare(const SessionHandle& session, unitfiles::UnitFile file) {
    const QString& ours = session.site().unit().id;
    auto open = std::make_shared<OpenUnitFile>();
    open->sessionsUnit = !session.isEmpty() && (file.unitId.isEmpty() || ours.isEmpty() || file.unitId == ours);
    if (open->sessionsUnit) open->site = session.site();
    open->site.setDictionary(binterface::dictionaryOf(open->site.unit().dialect));
    open->site.apply({.devices = file.devices});
    open->site.unit().placeInTime(file.samples);
    open->file = std::move(file);
    return open;
}

void addToSession(Workspace& workspace, const OpenUnitFilePtr& open) {
    const auto add = [open](Workspace& workspace) {
        SessionHandle& session = workspace.session();
        const Callback<Result<Imported>> done{&session, [&workspace](const Result<Imported>& imported) {
                                                  imported ? workspace.report(imported->text())
                                                           : workspace.fail(imported.error());
                                              }};
        command::importUnitFile(session, open->file, done);
    };
    SessionHandle& session = workspace.session();
    if (session.isRecording()) return add(workspace);
    if (!open->sessionsUnit)
        return workspace.tab.opener.startFileSession({.unitId = open->file.unitId, .zone = Zone::inForce().name()},
                                                     [add](const Recording& started) { add(Workspace::of(started)); });
    session.reopenForFiles(workspace.services().dataFolder, [&workspace, add](const Result<>& reopened) {
        reopened ? add(workspace) : workspace.fail(reopened.error());
    });
}

void addFindingsTab(QTabWidget* tabs, const OpenUnitFilePtr& open) {
    const unitfiles::UnitFile& file = open->file;
    auto* model = new ComputedModel(
        tabs, {{Tr::tr("Line"), 60, false, true}, {Tr::tr("Finding"), 300, true}, {Tr::tr("What to do"), 240}},
        file.findings.size(), [open](size_t row, int column) -> TableCell {
            const auto& [line, finding] = open->file.findings[row];
            if (column == 0) return {line > 0 ? sheet::Cell(static_cast<double>(line)) : sheet::Cell()};
            if (column == 1)
                return {.value = finding.text(),
                        .color = color(toneOf(finding.severity())),
                        .icon = iconOf(finding.severity())};
            return {finding.advice()};
        });
    const bool bad = file.badLines > 0;
    const int tab = tabs->addTab(
        new TablePanel(model, "fileFindings"), icon(bad ? Icon::Cross : Icon::Warning, bad ? Tone::Bad : Tone::Warning),
        bad ? Tr::tr("Bad lines left out: %1").arg(file.badLines) : Tr::tr("Findings (%1)").arg(file.findings.size()));
    tabs->tabBar()->setTabTextColor(tab, color(bad ? Tone::Bad : Tone::Warning));
}

}  // namespace

QWidget* makeUnitFileView(Workspace& workspace, unitfiles::UnitFile file) {
    const SessionHandle& session = workspace.session();
    const OpenUnitFilePtr open = prepare(session, std::move(file));
    auto* tabs = new QTabWidget;
    tabs->setObjectName("fileTabs");
    const bool own = open->sessionsUnit || session.isRecording();
    QPushButton* add = primary(makeButton(own ? Tr::tr("Add to the session") : Tr::tr("Make a session of it"),
                                          "addToSession", tabs, [&workspace, open] { addToSession(workspace, open); }));
    QHBoxLayout* tools = makeRow({add});
    tools->setContentsMargins(0, 0, 0, 4);
    tabs->setCornerWidget(wrap(tools));
    tabs->tabBar()->setStyleSheet("QTabBar::tab { height: 22px; margin-bottom: 4px; }");  // Room for the buttons.
    if (open->file.kind == unitfiles::Kind::Devices) addDeviceTabs(tabs, tools, workspace, open);
    if (open->file.kind == unitfiles::Kind::Measurements) addMeasurementTabs(tabs, open);
    if (open->file.kind == unitfiles::Kind::Alarms) addAlarmLogTab(tabs, workspace, open);
    if (!open->file.findings.empty()) addFindingsTab(tabs, open);
    return tabs;
}

}  // namespace fsuscope::ui
