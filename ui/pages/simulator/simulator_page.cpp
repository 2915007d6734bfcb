#include "ui/pages/simulator/simulator_page.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/sheet/table_reader.h"
#include "ui/common/containers.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/session/commands/lesson_commands.h"

#include <QMenu>

namespace fsuscope::ui {
namespace {

using Act = sim::Step::Act;

QString simulatedStateOf(const sim::ShownPoint& point) {
    QStringList states;
    if (point.sample.reading.quality == Quality::Invalid) states << qualityLabel(Quality::Invalid);
    if (point.frozen) states << Tr::tr("Stuck");
    if (point.forced) states << Tr::tr("Held");
    if (point.factor != 1) states << "× " + formatNumber(point.factor);
    if (point.swapped) states << Tr::tr("Points swapped");
    if (point.omitted) states << Tr::tr("Not in the FSU");
    if (point.silent) states << Tr::tr("Device silent");
    return states.join(" · ");
}

class PointControls : public QWidget {
public:
    PointControls(SessionHandle& session, Notices& notices) : session_(session), notices_(notices) {
        table_->setEmptyText(
            Text::tr("Start a scenario on the right. Its values, alarms and faults are then yours to change."));
        table_->addTool(clock_, TablePanel::Place::End);
        setZoomedWidth(value_, 90);
        const auto button = [this](const Text& label, const char* name, Act act) {
            return makeButton(label, name, this, [this, act] { take(act); });
        };
        set_ = primary(button({}, "simSet", Act::Set));
        actions_ = wrap(makeRow({value_, set_, button(Text::tr("Make it stick"), "simFreeze", Act::Freeze),
                                 button(Text::tr("Make it invalid"), "simInvalid", Act::Invalidate),
                                 button(Text::tr("Back to normal"), "simRelease", Act::Release), nullptr}));
        table_->addTool(makeMappingFaults());
        QVBoxLayout* column = makeColumn(this);
        column->addWidget(remark_);
        column->addWidget(table_, 1);
        column->addWidget(actions_);
        connect(value_, &QLineEdit::returnPressed, set_, &QPushButton::click);
        connect(table_->view()->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                &PointControls::showState);
        connect(&session_, &SessionHandle::statusChanged, this, &PointControls::showState);
        connect(&again_, &QTimer::timeout, this, &PointControls::fetch);
        again_.start(500);
        followAppearance(this, &PointControls::showState);
    }

protected:
    void showEvent(QShowEvent*) override { fetch(); }

private:
    static bool isContact(const Sample& sample) { return sample.alarmPoint || sample.type == PointType::DI; }

    QPushButton* makeMappingFaults() {
        auto* button = new QPushButton;
        bindText(button, Text::tr("Mapping fault"));
        button->setObjectName("simMappingFault");
        auto* menu = new QMenu(button);
        const auto add = [&](const Text& label, const char* name, Act act) {
            QAction* action = makeAction(menu, label, {}, this, [this, act] { take(act); });
            action->setObjectName(name);
            faults_.emplace_back(act, action);
        };
        add(Text::tr("Scale it by ten"), "simScale", Act::Scale);
        add(Text::tr("Reverse its sign"), "simReverse", Act::Reverse);
        add(Text::tr("Swap the two selected points"), "simSwap", Act::Swap);
        add(Text::tr("Leave it out of the FSU"), "simOmit", Act::Omit);
        add(Text::tr("Silence its device"), "simSilence", Act::Silence);
        button->setMenu(menu);
        return mappingFaults_ = button;
    }

    const sim::ShownPoint& pointAt(int row) const { return seen_.points[static_cast<size_t>(row)]; }

    TableCell cell(size_t row, int column) const {
        const Site& site = session_.site();
        const sim::ShownPoint& point = seen_.points[row];
        const Sample& sample = point.sample;
        const Reading& reading = sample.reading;
        if (column < 2) return {column == 0 ? site.deviceName(sample.key.device) : site.pointName(sample.key)};
        if (column == 2) {
            if (point.omitted) return {};
            const bool raised =
                reading.quality == Quality::Alarm || (sample.alarmPoint && reading.value.value_or(0) != 0);
            return {.value = (site.valueText(sample.key, reading) + ' ' +
                              (isContact(sample) ? QString() : site.unitOf(sample.key)))
                                 .trimmed(),
                    .color = color(raised ? Tone::Bad : Tone::Text)};
        }
        if (column == 3) {
            if (!point.onBus || point.silent) return {};
            return {(formatNumber(*point.onBus) + ' ' + site.unitOf(sample.key)).trimmed()};
        }
        return {.value = simulatedStateOf(point), .color = color(Tone::Warning)};
    }

    void fetch() {
        if (!isVisible() || !session_.isDemo() || !session_.isLive()) return;
        const Callback<command::SimulatedPoints> done{
            this, [this](command::SimulatedPoints seen) {
                model_->setRowCount(std::min(seen.points.size(), seen_.points.size()));
                seen_ = std::move(seen);
                model_->setRowCount(seen_.points.size());
                model_->allChanged();
                showState();
            }};
        command::readSimulatedPoints(session_, done);
    }

    void showState() {
        const std::vector<int> rows = table_->selectedRows();
        const bool alarm = !rows.empty() && seen_.points[static_cast<size_t>(rows.front())].sample.alarmPoint;
        actions_->setEnabled(!rows.empty() && session_.isLive());
        value_->setEnabled(!alarm);
        mappingFaults_->setEnabled(actions_->isEnabled() && std::ranges::all_of(rows, [this](int row) {
                                       return pointAt(row).onBus.has_value();
                                   }));
        for (const auto& [act, action] : faults_) action->setEnabled(act != Act::Swap || rows.size() == 2);
        set_->setText(alarm ? Tr::tr("Raise the alarm") : Tr::tr("Set the value"));
        clock_->setText(seen_.points.empty() ? QString()
                                             : Tr::tr("Site time: %1").arg(formatDuration(qRound64(seen_.seconds))));
        remark_->setText(seen_.remark.text());
        remark_->setVisible(!remark_->text().isEmpty());
    }

    void take(Act act) {
        std::vector<sim::Step> steps;
        const std::vector<int> rows = table_->selectedRows();
        for (const int row : rows) {
            const Sample& sample = pointAt(row).sample;
            const auto value = act == Act::Scale ? 10.0
                               : sample.alarmPoint || act != Act::Set
                                   ? 1.0
                                   : parseNumber(sheet::halfWidth(value_->text()).trimmed());
            if (!value) return notices_.fail(Text::tr("Type a number first."));
            steps.push_back({sample.key, act, *value});
        }
        if (act == Act::Swap && rows.size() == 2) steps = {{.key = steps[0].key, .act = act, .other = steps[1].key}};
        notices_.clearFailure();
        command::takeSteps(session_, steps);
    }

    SessionHandle& session_;
    Notices& notices_;
    command::SimulatedPoints seen_;
    ComputedModel* model_ = new ComputedModel(this,
                                              {{Text::tr("Device"), 150},
                                               {Text::tr("Point"), 170, true},
                                               {Text::tr("Value"), 105},
                                               {Text::tr("On the bus"), 105},
                                               {Text::tr("State"), 110}},
                                              0, std::bind_front(&PointControls::cell, this));
    TablePanel* table_ = new TablePanel(model_, "simPoints");
    QLabel* remark_ = makeParagraph({}, Look::Heading, "scenarioRemark");
    QLabel* clock_ = makeLabel({}, Look::Muted);
    QLineEdit* value_ = makeEdit("simValue", Text::tr("Value"));
    QPushButton* set_ = nullptr;
    QWidget* actions_ = nullptr;
    QPushButton* mappingFaults_ = nullptr;
    std::vector<std::pair<Act, QAction*>> faults_;
    QTimer again_{this};
};

}  // namespace

SimulatorPage::SimulatorPage(SessionHandle& session, SessionOpener& opener, Notices& notices) {
    QVBoxLayout* cards = makeColumn(nullptr);
    cards->setSpacing(8);
    cards->addWidget(makeScenarioCard(session, opener, notices));
    QWidgetList running{makeFaultCard(session), makeClassCard(session, notices)};
    if (session.isDemo() && session.profile().mode == Mode::Relay) running.prepend(makeRealScCard(session, notices));
    for (QWidget* card : running) {
        const auto enable = [card, &session] { card->setEnabled(session.isDemo() && session.isLive()); };
        QObject::connect(&session, &SessionHandle::statusChanged, card, enable);
        enable();
        cards->addWidget(card);
    }
    cards->addStretch();
    QScrollArea* scroll = makeScrollArea(wrap(cards));
    const auto fit = [scroll] {
        scroll->setFixedWidth(std::max(zoomed(450), scroll->widget()->minimumSizeHint().width() + zoomed(20)));
    };
    fit();
    // Once the layouts within have taken in the new texts.
    onAppearanceChange(scroll, [scroll, fit] { QTimer::singleShot(0, scroll, fit); });

    QHBoxLayout* row = makeRow({new PointControls(session, notices), scroll});
    row->setSpacing(12);
    makeColumn(this, 12)->addLayout(row);
}

}  // namespace fsuscope::ui
