#include "ui/pages/files/unit_file_view.h"

#include <QTabBar>
#include <QVBoxLayout>

#include "core/base/tr.h"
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

void importInto(SessionHandle& session, Notices& notices, const OpenUnitFilePtr& open) {
    const auto tell = [&notices](const Result<Imported>& imported) {
        imported ? notices.report(Text::of(&Imported::text, *imported)) : notices.fail(imported.error());
    };
    command::importUnitFile(session, open->file, {&notices, tell});
}

void addToSession(SessionHandle& session, const Services& services, Notices& notices, SessionOpener& opener,
                  const OpenUnitFilePtr& open) {
    if (session.isRecording()) return importInto(session, notices, open);
    if (!open->sessionsUnit)
        return opener.startFileSession(
            {.unitId = open->file.unitId, .zone = Zone::inForce().name()},
            [open](const Recording& started) { importInto(started.session, started.notices, open); });
    session.reopenForFiles(services.dataFolder, [&session, &notices, open](const Result<>& reopened) {
        reopened ? importInto(session, notices, open) : notices.fail(reopened.error());
    });
}

void addFindingsTab(QTabWidget* tabs, const OpenUnitFilePtr& open) {
    const unitfiles::UnitFile& file = open->file;
    auto* model = new ComputedModel(
        tabs, {{Text::tr("Line"), 60, false, true}, {Text::tr("Finding"), 300, true}, {Text::tr("What to do"), 240}},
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
    const Tone tone = bad ? Tone::Bad : Tone::Warning;
    auto* table = new TablePanel(model, "fileFindings");
    const Text title = bad ? Text::tr("Bad lines left out: %1").arg(file.badLines)
                           : Text::tr("Findings (%1)").arg(file.findings.size());
    tabs->setTabIcon(addTab(tabs, table, title), icon(bad ? Icon::Cross : Icon::Warning, tone));
    followAppearance(table, [=] { tabs->tabBar()->setTabTextColor(tabs->indexOf(table), color(tone)); });
}

}  // namespace

QWidget* makeUnitFileView(SessionHandle& session, const Services& services, Notices& notices, Navigator& navigator,
                          SessionOpener& opener, unitfiles::UnitFile file) {
    const OpenUnitFilePtr open = prepare(session, std::move(file));
    auto* tabs = new QTabWidget;
    tabs->setObjectName("fileTabs");
    const bool own = open->sessionsUnit || session.isRecording();
    QPushButton* add = primary(makeButton(
        own ? Text::tr("Add to the session") : Text::tr("Make a session of it"), "addToSession", tabs,
        [&session, &services, &notices, &opener, open] { addToSession(session, services, notices, opener, open); }));
    QHBoxLayout* tools = makeRow({add});
    tools->setContentsMargins(0, 0, 0, 4);
    tabs->setCornerWidget(wrap(tools));
    tabs->tabBar()->setStyleSheet("QTabBar::tab { height: 22px; margin-bottom: 4px; }");  // Room for the buttons.
    if (open->file.kind == unitfiles::Kind::Devices) addDeviceTabs(tabs, tools, session, notices, open);
    if (open->file.kind == unitfiles::Kind::Measurements) addMeasurementTabs(tabs, open);
    if (open->file.kind == unitfiles::Kind::Alarms) addAlarmLogTab(tabs, session, navigator, open);
    if (!open->file.findings.empty()) addFindingsTab(tabs, open);
    return tabs;
}

}  // namespace fsuscope::ui
