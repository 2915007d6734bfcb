#include "ui/pages/simulator/simulator_page.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/sheet/table_reader.h"
#include "ui/common/containers.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/session/commands/lesson_commands.h"

namespace fsuscope::ui {
namespace {

using Act = sim::Step::Act;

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

    TableCell cell(size_t row, int column) const {
        const Site& site = session_.site();
        const auto& [sample, forced, frozen] = seen_.points[row];
        const Reading& reading = sample.reading;
        if (column < 2) return {column == 0 ? site.deviceName(sample.key.device) : site.pointName(sample.key)};
        if (column == 2) {
            const bool raised =
                reading.quality == Quality::Alarm || (sample.alarmPoint && reading.value.value_or(0) != 0);
            return {.value = (site.valueText(sample.key, reading) + ' ' +
                              (isContact(sample) ? QString() : site.unitOf(sample.key)))
                                 .trimmed(),
                    .color = color(raised ? Tone::Bad : Tone::Text)};
        }
        return {.value = reading.quality == Quality::Invalid ? qualityLabel(reading.quality)
                         : frozen                            ? Tr::tr("Stuck")
                         : forced                            ? Tr::tr("Held")
                                                             : QString(),
                .color = color(Tone::Warning)};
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
        set_->setText(alarm ? Tr::tr("Raise the alarm") : Tr::tr("Set the value"));
        clock_->setText(seen_.points.empty() ? QString()
                                             : Tr::tr("Site time: %1").arg(formatDuration(qRound64(seen_.seconds))));
        remark_->setText(seen_.remark.text());
        remark_->setVisible(!remark_->text().isEmpty());
    }

    void take(Act act) {
        std::vector<sim::Step> steps;
        for (const int row : table_->selectedRows()) {
            const Sample& sample = seen_.points[static_cast<size_t>(row)].sample;
            const auto value =
                sample.alarmPoint || act != Act::Set ? 1.0 : parseNumber(sheet::halfWidth(value_->text()).trimmed());
            if (!value) return notices_.fail(Text::tr("Type a number first."));
            steps.push_back({sample.key, act, *value});
        }
        notices_.clearFailure();
        command::takeSteps(session_, steps);
    }

    SessionHandle& session_;
    Notices& notices_;
    command::SimulatedPoints seen_;
    ComputedModel* model_ = new ComputedModel(
        this,
        {{Text::tr("Device"), 190}, {Text::tr("Point"), 220, true}, {Text::tr("Value"), 120}, {Text::tr("State"), 90}},
        0, std::bind_front(&PointControls::cell, this));
    TablePanel* table_ = new TablePanel(model_, "simPoints");
    QLabel* remark_ = makeParagraph({}, Look::Heading, "scenarioRemark");
    QLabel* clock_ = makeLabel({}, Look::Muted);
    QLineEdit* value_ = makeEdit("simValue", Text::tr("Value"));
    QPushButton* set_ = nullptr;
    QWidget* actions_ = nullptr;
    QTimer again_{this};
};

}  // namespace

SimulatorPage::SimulatorPage(SessionHandle& session, SessionOpener& opener, Notices& notices) {
    QVBoxLayout* cards = makeColumn(nullptr);
    cards->setSpacing(8);
    cards->addWidget(makeScenarioCard(session, opener, notices));
    for (QWidget* card : {makeFaultCard(session), makeClassCard(session, notices)}) {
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
