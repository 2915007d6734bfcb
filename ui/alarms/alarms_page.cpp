#include "ui/alarms/alarms_page.h"

#include <QCheckBox>
#include <QTabBar>
#include <algorithm>

#include "ui/common/table_panel.h"

namespace fsuscope::ui {
namespace {

class EpisodeModel : public TableModel {
public:
    enum Column { Level, Text, DeviceName, Began, Ended, Duration, Value, Source, Message };

    EpisodeModel(Session& session, QObject* parent)
        : TableModel(parent, {{Tr::tr("Level"), 105},
                              {Tr::tr("Alarm"), 200, true},
                              {Tr::tr("Device"), 150},
                              {Tr::tr("Began"), 190},
                              {Tr::tr("Ended"), 165},
                              {Tr::tr("Duration"), 85, false, true},
                              {Tr::tr("Trigger value"), 85, false, true},
                              {Tr::tr("Source"), 135},
                              {Tr::tr("Message"), 70}}),
          session_(session) {
        connect(&session, &Session::updated, this,
                [this](const SiteUpdate& update, const std::vector<size_t>& episodes) {
                    for (const size_t row : episodes) {
                        if (int(row) < rowCount()) emit dataChanged(index(int(row), 0), index(int(row), Message));
                    }
                    setRowCount(session_.site().episodes().size());
                    if (update.unit || !update.devices.empty() || !update.thresholds.empty()) allChanged();
                });
        setRowCount(session.site().episodes().size());
    }

    TableCell cell(int row, int column) const override {
        const Site& site = session_.site();
        const Episode& episode = site.episodes()[static_cast<size_t>(row)];
        const Alarm& alarm = episode.event();
        const int level = site.levelOf(alarm);
        const QColor muted = color(Tone::Muted);
        switch (column) {
            case Level:
                return {.value = levelLabel(level),
                        .order = level ? level : 5,
                        .color = levelColor(level),
                        .icon = episode.active() ? Icon::Bell : Icon::Check,
                        .bold = episode.active()};
            case Text:
                return {.value = site.textOf(alarm),
                        .toolTip = site.textOf(alarm) + '\n' + alarm.shownKey().toString()};
            case DeviceName: return {.value = site.deviceName(alarm.key.device), .toolTip = alarm.key.device};
            case Began: return beginning(episode);
            case Ended:
                if (episode.active()) return {.value = Tr::tr("Active"), .color = levelColor(level), .bold = true};
                if (Episode::reported(episode.begin) && !Episode::reported(episode.end)) {
                    return {.value = episode.end->shownTime().toString(),
                            .icon = Icon::Info,
                            .toolTip = Tr::tr("The unit did not report it to us. Its alarm point shows it.")};
                }
                return {episode.end->shownTime().toString()};
            case Duration: {
                const auto seconds = durationOf(episode);
                return seconds ? TableCell{.value = formatDuration(*seconds), .order = *seconds, .color = muted}
                               : TableCell();
            }
            case Value: return {alarm.value ? sheet::Cell(*alarm.value) : sheet::Cell()};
            case Source:
                if (episode.wasReported() && !episode.cameToUs())
                    return {.value = sourceLabel(alarm.source),
                            .color = muted,
                            .toolTip = Tr::tr("No. %1").arg(alarm.serial)};
                if (episode.wasReported()) return {.value = Tr::tr("No. %1").arg(alarm.serial), .color = muted};
                return {.value = Tr::tr("Alarm point"),
                        .color = muted,
                        .toolTip = Tr::tr("The unit did not report it to us. Its alarm point shows it.")};
            default: return messageLink(alarm.message);
        }
    }

private:
    static TableCell beginning(const Episode& episode) {
        const QVariant order = episode.event().shownTime().seconds;
        if (!episode.begin) return {.value = Tr::tr("Before we came"), .order = order, .color = color(Tone::Muted)};
        const QString time = episode.begin->shownTime().toString();
        return {.value = episode.begin->alreadyStanding ? Tr::tr("before %1").arg(time) : time, .order = order};
    }

    std::optional<qint64> durationOf(const Episode& episode) const {
        if (!episode.begin || episode.begin->alreadyStanding) return std::nullopt;
        const auto& offset = session_.site().unit().clock;
        const qint64 unitsNow = WallTime::local(session_.span().to).seconds + (offset ? offset->seconds : 0);
        return qMax<qint64>(
            0, (episode.active() ? unitsNow : episode.end->shownTime().seconds) - episode.begin->shownTime().seconds);
    }

    Session& session_;
};

QCheckBox* makeSoundSwitch(Workspace& workspace) {
    QSettings& settings = workspace.services().settings;
    auto* sound = new QCheckBox(Tr::tr("Sound on a new alarm"));
    sound->setObjectName("sound");
    sound->setChecked(settings.value("alarmSound").toBool());
    QObject::connect(sound, &QCheckBox::toggled, sound, [&settings](bool on) { settings.setValue("alarmSound", on); });
    QObject::connect(&workspace.session(), &Session::updated, sound, [sound, &workspace](const SiteUpdate& update) {
        const auto isNew = [](const Alarm& alarm) {
            return alarm.flag == AlarmFlag::Begin && !alarm.alreadyStanding && alarm.source != AlarmSource::Logged;
        };
        if (sound->isChecked() && std::ranges::any_of(update.alarms, isNew)) workspace.services().soundAlarm();
    });
    return sound;
}

}  // namespace

AlarmsPage::AlarmsPage(Workspace& workspace) {
    Session& session = workspace.session();
    auto* table = new TablePanel(new EpisodeModel(session, this), "alarms");
    table->view()->sortByColumn(EpisodeModel::Began, Qt::DescendingOrder);
    connect(table, &TablePanel::messageWanted, &workspace, &Workspace::messageWanted);

    auto* tabs = new QTabBar;
    tabs->setObjectName("alarmTabs");
    tabs->setDrawBase(false);
    tabs->setUsesScrollButtons(false);
    tabs->addTab({});
    tabs->addTab({});
    const auto count = [tabs, &session] {
        const auto& episodes = session.site().episodes();
        tabs->setTabText(0, Tr::tr("Active (%1)").arg(std::ranges::count_if(episodes, &Episode::active)));
        tabs->setTabText(1, Tr::tr("History (%1)").arg(episodes.size()));
    };
    const auto refilter = [table, &workspace, &session](int tab) {
        table->setRowFilter([&session, tab](int row) {
            return tab == 1 || session.site().episodes()[static_cast<size_t>(row)].active();
        });
        table->setEmptyText(workspace.emptyText(tab == 0 ? Tr::tr("No alarm is active.")
                                                         : Tr::tr("There has been no alarm in this session.")));
    };
    connect(&session, &Session::updated, this, count);
    connect(tabs, &QTabBar::currentChanged, this, refilter);
    count();
    refilter(0);
    table->addTool(tabs, TablePanel::Place::Start);
    table->addTool(makeSoundSwitch(workspace));
    makeColumn(this, 12)->addWidget(table);

    auto* ageing = new QTimer(this);
    connect(ageing, &QTimer::timeout, table->view()->viewport(), qOverload<>(&QWidget::update));
    ageing->start(1000);
}

}  // namespace fsuscope::ui
