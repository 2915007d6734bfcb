#include <QCheckBox>

#include "core/base/tr.h"
#include "core/site/reconcile.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/pages/files/unit_file_view.h"

namespace fsuscope::ui {
namespace {

enum LogColumn { Time, Level, Words, DeviceName, Flag, Serial, Fate };

TableCell fateCell(const Reconciled& result) {
    if (result.delivery == Delivery::NeverReported)
        return {
            .value = deliveryLabel(result.delivery), .color = color(Tone::Bad), .icon = Icon::Warning, .bold = true};
    if (result.delivery == Delivery::NotOurs)
        return {.value = deliveryLabel(result.delivery), .color = color(Tone::Muted)};
    return {.value = deliveryLabel(result.delivery),
            .color = color(Tone::Good),
            .icon = Icon::Check,
            .toolTip = Tr::tr("Show the message that carried it"),
            .message = result.message};
}

TableCell alarmCell(const Site& site, const Alarm& alarm, int column) {
    switch (column) {
        case Time: return {alarm.shownTime().toString()};
        case Level:
            return {.value = levelLabel(alarm.level),
                    .order = alarm.level ? alarm.level : 5,
                    .color = levelColor(alarm.level)};
        case Words: return {.value = site.textOf(alarm), .toolTip = site.textOf(alarm) + '\n' + alarm.key.toString()};
        case DeviceName: return {.value = site.deviceName(alarm.key.device), .toolTip = alarm.key.device};
        case Flag: return {alarm.flag == AlarmFlag::Begin ? Tr::tr("begins") : Tr::tr("ends")};
        default:
            return {.value = alarm.serial,
                    .text = normalSerial(alarm.serial),
                    .order = alarm.serial.toDouble(),
                    .color = color(Tone::Muted)};
    }
}

}  // namespace

void addAlarmLogTab(QTabWidget* tabs, SessionHandle& session, Navigator& navigator, const OpenUnitFilePtr& open) {
    const auto results = std::make_shared<std::vector<Reconciled>>(open->file.alarms.size());
    const auto lost = [results](int row) {
        return (*results)[static_cast<size_t>(row)].delivery == Delivery::NeverReported;
    };
    auto* model = new ComputedModel(tabs,
                                    {{Text::tr("Alarm time"), 142},
                                     {Text::tr("Level"), 70},
                                     {Text::tr("Alarm"), 150, true},
                                     {Text::tr("Device"), 110},
                                     {Text::tr("Event"), 56},
                                     {Text::tr("Serial"), 50, false, true},
                                     {Text::tr("To us"), 140}},
                                    results->size(), [=](size_t row, int column) {
                                        TableCell cell = column == Fate
                                                             ? fateCell((*results)[row])
                                                             : alarmCell(open->site, open->file.alarms[row], column);
                                        if (lost(static_cast<int>(row))) cell.background = tint(color(Tone::Bad));
                                        return cell;
                                    });
    auto* table = new TablePanel(model, "fileAlarms");
    table->setEmptyText(Text::tr("There is no such alarm in the file."));
    QObject::connect(table, &TablePanel::messageWanted, &navigator, &Navigator::showMessage);
    auto* only = new QCheckBox;
    only->setObjectName("onlyLost");
    table->addTool(only);

    const auto refresh = [=, &session] {
        if (open->sessionsUnit) *results = reconcile(open->file.alarms, session.site(), session.listenedUntil());
        bindText(only, Text::tr("Only those never reported (%1)")
                           .arg(std::ranges::count(*results, Delivery::NeverReported, &Reconciled::delivery)));
        only->setVisible(open->sessionsUnit && session.site().unit().reportingSince > 0);
        model->allChanged();
        table->setRowFilter(only->isChecked() ? std::function<bool(int)>(lost) : nullptr);
    };
    QObject::connect(only, &QCheckBox::toggled, table, refresh);
    QObject::connect(&session, &SessionHandle::updated, table, [refresh](const SiteUpdate& update) {
        if (!update.alarms.empty()) refresh();
    });
    refresh();
    addTab(tabs, table, Text::tr("Alarm log"));
}

}  // namespace fsuscope::ui
