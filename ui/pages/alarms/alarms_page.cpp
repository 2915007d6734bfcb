#include "ui/pages/alarms/alarms_page.h"

#include <QTabBar>
#include <algorithm>
#include <array>

#include "ui/common/containers.h"
#include "ui/common/table_panel.h"
#include "ui/pages/alarms/alarm_lives.h"
#include "ui/session/point_menu.h"
#include "ui/session/session_widgets.h"

namespace fsuscope::ui {
namespace {

class EpisodeModel : public TableModel {
public:
    enum Column { Level, Description, DeviceName, Began, Ended, Duration, Value, Source, Message, Delivered, ScDelay };

    EpisodeModel(SessionHandle& session, const AlarmLives& lives, QObject* parent)
        : TableModel(parent, {{Text::tr("Level"), 95},
                              {Text::tr("Alarm"), 200, true},
                              {Text::tr("Device"), 110},
                              {Text::tr("Began"), 165},
                              {Text::tr("Ended"), 145},
                              {Text::tr("Duration"), 75, false, true},
                              {Text::tr("Trigger value"), 65, false, true},
                              {Text::tr("Source"), 115},
                              {Text::tr("Message"), 60},
                              {Text::tr("Delivery"), 140},
                              {Text::tr("SC's delay"), 70, false, true}}),
          session_(session),
          lives_(lives) {
        connect(&lives, &AlarmLives::changed, this, [this] { allChanged(); });
        connect(&session, &SessionHandle::updated, this,
                [this](const SiteUpdate& update, const std::vector<size_t>& episodes) {
                    for (const size_t row : episodes) {
                        if (int(row) < rowCount()) emit dataChanged(index(int(row), 0), index(int(row), ScDelay));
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
            case Description:
                return {.value = site.textOf(alarm),
                        .toolTip = site.textOf(alarm) + '\n' + alarm.shownKey().toString()};
            case DeviceName: return {.value = site.deviceName(alarm.key.device), .toolTip = alarm.key.device};
            case Began: return beginning(episode);
            case Ended:
                if (episode.active()) return {.value = Tr::tr("Active"), .color = levelColor(level), .bold = true};
                return ending(episode);
            case Duration: return duration(episode);
            case Delivered: return delivery(episode, lives_.of(static_cast<size_t>(row)));
            case ScDelay: return scDelay(episode);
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

    static QString timedByUsTip() {
        return Tr::tr("The END's own time is no later than the BEGIN's. The length is by our clock.");
    }

    static TableCell ending(const Episode& episode) {
        const QString time = episode.endTime().toString();
        if (const QString fault = endingLabel(episode.ending()); !fault.isEmpty()) {
            return {
                .value = fault,
                .order = time,
                .color = color(Tone::Warning),
                .icon = Icon::Warning,
                .toolTip = Tr::tr("%1. By the unit it ended at %2, but it may still stand at the SC.").arg(fault, time),
                .message = episode.end->message};
        }
        if (episode.timedByUs()) return {.value = time, .icon = Icon::Info, .toolTip = timedByUsTip()};
        if (!Episode::reported(episode.begin) || Episode::reported(episode.end)) return {time};
        return {.value = time,
                .icon = Icon::Info,
                .toolTip = Tr::tr("The unit did not report it to us. Its alarm point shows it.")};
    }

    static std::array<ScAnswer, 2> answersTo(const Episode& episode) {
        return {episode.begin ? episode.begin->sc : ScAnswer(), episode.end ? episode.end->sc : ScAnswer()};
    }

    /// The longer of its BEGIN's and its END's.
    static TableCell scDelay(const Episode& episode) {
        const auto [begin, end] = answersTo(episode);
        QStringList lines;
        if (begin.receipt != Receipt::None) lines << Tr::tr("%1: %2").arg("BEGIN", begin.label());
        if (end.receipt != Receipt::None) lines << Tr::tr("%1: %2").arg("END", end.label());
        const std::optional<qint64> ms = std::max(begin.delayMs, end.delayMs);
        return {
            .value = ms ? QString("%1 ms").arg(*ms) : QString(), .order = ms.value_or(-1), .toolTip = lines.join('\n')};
    }

    static TableCell delivery(const Episode& episode, const incidents::AlarmLife* life) {
        using Answer = incidents::ScAnswer;
        // Its life is read from the unit's stored reports, which show neither of these.
        const auto [begin, end] = answersTo(episode);
        if (begin.awaited() || end.awaited())
            return {.value = Tr::tr("Waiting for the SC"), .color = color(Tone::Muted)};
        if ((begin.delivered || end.delivered) && !episode.missedBySc())
            return {.value = Tr::tr("Delivered by us"), .color = color(Tone::Muted)};
        if (!life) return {};
        const bool differs = life->agreement() == incidents::Agreement::Differs;
        const bool failed = life->delivery() == Answer::Refused || life->delivery() == Answer::Unanswered;
        const QString label = differs && !failed ? agreementLabel(life->agreement()) : life->deliveryLabel();
        return {.value = label,
                .color = color(failed    ? Tone::Bad
                               : differs ? Tone::Warning
                                         : Tone::Muted),
                .icon = failed || differs ? std::optional(Icon::Warning) : std::nullopt,
                .toolTip = label};
    }

    static TableCell length(std::optional<qint64> seconds, const QString& prefix, const QString& tip) {
        if (!seconds) return {};
        return {.value = prefix + formatDuration(std::max<qint64>(0, *seconds)),
                .order = *seconds,
                .color = color(Tone::Muted),
                .toolTip = tip};
    }

    TableCell duration(const Episode& episode) const {
        constexpr qint64 kLatestReportSeconds = 600;
        if (!episode.active() || episode.begin->alreadyStanding)
            return length(episode.seconds(), {}, episode.timedByUs() ? timedByUsTip() : QString());
        const std::optional<Instant> until = lives_.until();
        if (!until) return {};
        const UnitInfo& unit = session_.site().unit();
        const qint64 byUnit = unit.wallTimeAt(*until).seconds - episode.begin->shownTime().seconds;
        const qint64 byUs = (*until - episode.begin->at) / 1000;
        if (unit.clock || qAbs(byUnit - byUs) <= kLatestReportSeconds) return length(byUnit, {}, {});
        return length(byUs, "≥ ", Tr::tr("Counted from its report, since the unit's clock was not checked."));
    }

    SessionHandle& session_;
    const AlarmLives& lives_;
};

enum Tab { Active, History, Unclean };

/// The panel follows the chosen alarm. Until one is chosen, it shows the first.
void showChosenLife(TablePanel* table, AlarmLifePanel* panel, const AlarmLives& lives) {
    const auto follow = [table, panel] {
        const QModelIndex current = table->view()->currentIndex();
        const QModelIndex shown = current.isValid() ? current : table->view()->model()->index(0, 0);
        panel->showEpisode(shown.isValid() ? std::optional(static_cast<size_t>(table->modelRow(shown))) : std::nullopt);
    };
    const QAbstractItemModel* rows = table->view()->model();
    QObject::connect(table->view()->selectionModel(), &QItemSelectionModel::currentRowChanged, panel, follow);
    QObject::connect(&lives, &AlarmLives::changed, panel, follow);
    // Queued, because a change of filter comes in several steps.
    QObject::connect(rows, &QAbstractItemModel::rowsInserted, panel, follow, Qt::QueuedConnection);
    QObject::connect(rows, &QAbstractItemModel::rowsRemoved, panel, follow, Qt::QueuedConnection);
    QObject::connect(rows, &QAbstractItemModel::layoutChanged, panel, follow, Qt::QueuedConnection);
}

bool endedBadly(const Episode& episode) {
    return episode.ending() != Ending::Clean;
}

}  // namespace

AlarmsPage::AlarmsPage(SessionHandle& session, Navigator& navigator, QWidget* soundSwitch) {
    auto* lives = new AlarmLives(session, this);
    auto* table = new TablePanel(new EpisodeModel(session, *lives, this), "alarms");
    // Beside the alarm's name, where it is seen without scrolling.
    table->view()->horizontalHeader()->moveSection(EpisodeModel::Delivered, EpisodeModel::DeviceName);
    table->view()->horizontalHeader()->moveSection(EpisodeModel::ScDelay, EpisodeModel::DeviceName + 1);
    table->view()->sortByColumn(EpisodeModel::Began, Qt::DescendingOrder);
    connect(table, &TablePanel::messageWanted, this, [&session, &navigator](qint64 message, int row) {
        const Episode& episode = session.site().episodes()[static_cast<size_t>(row)];
        const Alarm& alarm = episode.end && episode.end->message == message ? *episode.end : episode.event();
        navigator.showValue(message, alarm.key, alarm.serial);
    });
    PointMenu(session, navigator).offerOn(*table, [&session](const std::vector<int>& rows) {
        PointMenu::Target target;
        for (const int row : rows)
            target.points.push_back(session.site().episodes()[static_cast<size_t>(row)].event().key);
        if (rows.size() == 1) target.episode = static_cast<size_t>(rows.front());
        return target;
    });

    auto* tabs = new QTabBar;
    tabs->setObjectName("alarmTabs");
    tabs->setDrawBase(false);
    tabs->setUsesScrollButtons(false);
    for (int tab = Active; tab <= Unclean; ++tab) tabs->addTab({});
    const auto count = [tabs, &session] {
        const auto& episodes = session.site().episodes();
        const auto unclean = std::ranges::count_if(episodes, endedBadly);
        // Before the texts: setTabVisible() clears the flag by which Qt knows to lay the tabs out again.
        tabs->setTabVisible(Unclean, unclean > 0);
        tabs->setTabText(Active, Tr::tr("Active (%1)").arg(std::ranges::count_if(episodes, &Episode::active)));
        tabs->setTabText(History, Tr::tr("History (%1)").arg(episodes.size()));
        tabs->setTabText(Unclean, Tr::tr("Not cleanly ended (%1)").arg(unclean));
    };
    const auto refilter = [table, &session](int tab) {
        table->setRowFilter([&session, tab](int row) {
            const Episode& episode = session.site().episodes()[static_cast<size_t>(row)];
            return tab == History || (tab == Active ? episode.active() : endedBadly(episode));
        });
        table->setEmptyText(emptyText(session, tab == Active ? Text::tr("No alarm is active.")
                                                             : Text::tr("There has been no alarm in this session.")));
    };
    connect(&session, &SessionHandle::updated, this, count);
    connect(tabs, &QTabBar::currentChanged, this, refilter);
    connect(&navigator, &Navigator::alarmWanted, this, [tabs, table, &session](size_t episode) {
        tabs->setCurrentIndex(session.site().episodes().at(episode).active() ? Active : History);
        table->reveal(static_cast<int>(episode));
        table->view()->selectRow(table->view()->currentIndex().row());
    });
    followAppearance(this, count);
    refilter(Active);
    // "No alarm is active" would hide that one may still stand at the SC.
    if (tabs->isTabVisible(Unclean) && std::ranges::none_of(session.site().episodes(), &Episode::active))
        tabs->setCurrentIndex(Unclean);
    table->addTool(tabs, TablePanel::Place::Start);
    table->addTool(soundSwitch);
    auto* life = new AlarmLifePanel(session, *lives, navigator);
    showChosenLife(table, life, *lives);
    makeColumn(this, 12)->addWidget(makeSplitter("alarmSplit", Qt::Vertical, {{table, 300}, {life, 260}}, table));

    auto* ageing = new QTimer(this);
    connect(ageing, &QTimer::timeout, table->view()->viewport(), qOverload<>(&QWidget::update));
    ageing->start(1000);
}

}  // namespace fsuscope::ui
