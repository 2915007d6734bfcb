#include "core/base/tr.h"
#include "core/store/table_rows.h"
#include "core/writes/difference.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/pages/configure/table_import.h"
#include "ui/pages/files/unit_file_view.h"
#include "ui/session/session_widgets.h"

namespace fsuscope::ui {
namespace {

TablePanel* makeSettingsTable(QObject* owner, const char* name, Subject subject, std::vector<sheet::Row> table) {
    const auto headers = [subject] { return rows::settingHeaders(Site(), subject); };
    std::vector<TableColumn> columns;
    // The last, Action, is for tables that are applied.
    for (qsizetype i = 0; i + 1 < headers().size(); ++i) columns.push_back({[=] { return headers().at(i); }, 60});
    const size_t count = table.size();
    auto* panel = new TablePanel(new ComputedModel(owner, columns, count,
                                                   [table = std::move(table)](size_t row, int column) {
                                                       return TableCell{table[row][static_cast<size_t>(column)]};
                                                   }),
                                 name);
    followAppearance(panel->view(), &QTableView::resizeColumnsToContents);
    return panel;
}

void showDifferences(QTabWidget* tabs, const OpenUnitFilePtr& open, const std::vector<Difference>& differences) {
    const auto cell = [open, differences](size_t row, int column) -> TableCell {
        const Difference& each = differences[row];
        if (column == 0) return {.value = open->site.deviceName(each.key.device), .toolTip = each.key.device};
        if (column == 1)
            return {.value = each.key.signal.isEmpty() ? QString() : open->site.pointName(each.key),
                    .toolTip = each.key.toString()};
        if (column == 2) return {Tr::tr(qPrintable(each.field))};
        const auto& value = column == 3 ? each.inFile : each.inUnit;
        return value ? TableCell{*value} : TableCell{.value = Tr::tr("(missing)"), .color = color(Tone::Warning)};
    };
    auto* table = new TablePanel(new ComputedModel(tabs,
                                                   {{Text::tr("Device"), 150},
                                                    {Text::tr("Point"), 170},
                                                    {Text::tr("Field"), 110},
                                                    {Text::tr("In the file"), 130, true},
                                                    {Text::tr("The unit reports"), 130, true}},
                                                   differences.size(), cell),
                                 "differences");
    table->setEmptyText(Text::tr("The file and the unit agree."));
    delete tabs->findChild<TablePanel*>("differences");
    tabs->setCurrentIndex(addTab(tabs, table, Text::tr("Differences (%1)").arg(differences.size()), 2));
}

}  // namespace

void addDeviceTabs(QTabWidget* tabs, QBoxLayout* tools, SessionHandle& session, Notices& notices,
                   const OpenUnitFilePtr& open) {
    std::vector<sheet::Row> devices;
    std::vector<sheet::Row> points;
    for (const Device& device : open->file.devices) {
        devices.push_back(rows::ofSetting(open->site, Subject::Device, {device.id}, device.fields));
        for (const Setting& point : device.points)
            points.push_back(rows::ofSetting(open->site, Subject::Signal, point.key, point.fields));
    }
    const Text devicesTitle = Text::tr("Devices (%1)").arg(devices.size());
    const Text signalsTitle = Text::tr("Signals (%1)").arg(points.size());
    addTab(tabs, makeSettingsTable(tabs, "fileDevices", Subject::Device, std::move(devices)), devicesTitle);
    addTab(tabs, makeSettingsTable(tabs, "fileSignals", Subject::Signal, std::move(points)), signalsTitle);
    QPushButton* compare =
        makeButton(Text::tr("Compare with the unit"), "compareConfig", tabs, [tabs, open, &session, &notices] {
            readAfresh(tabs, session, notices, {Subject::Device}, [tabs, open](const Settings& unit) {
                showDifferences(tabs, open, compareDevices(open->file.devices, unit));
            });
        });
    enableWhileLive(compare, session);
    tools->insertWidget(0, compare);
}

}  // namespace fsuscope::ui
