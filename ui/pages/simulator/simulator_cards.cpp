#include "core/base/tr.h"
#include "core/link/address.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/pages/simulator/simulator_page.h"
#include "ui/session/commands/lesson_commands.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QSpinBox>

namespace fsuscope::ui {
namespace {

void startScenario(const SessionHandle& session, SessionOpener& opener, Notices& notices, const QString& fileOrName,
                   const QString& dialect) {
    const auto scenario = sim::Scenario::load(fileOrName);
    const Mode mode = session.profile().mode == Mode::Relay ? Mode::Relay : Mode::BeSc;
    scenario ? opener.startDemoAs(mode, scenario->inAnyDialect ? dialect : QString(),
                                  std::make_shared<sim::Scenario>(*scenario))
             : notices.fail(scenario.error());
}

QSpinBox* makeNumber(const char* name, int lowest, int highest, int value) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(lowest, highest);
    box->setValue(value);
    return box;
}

QString describeClass(const command::Classroom& room) {
    if (room.units.isEmpty())
        return Tr::tr(
            "Trainees connect to these from their own laptops. What you do on this page is done to all of them.");
    return room.units.join('\n') + '\n' + Tr::tr("User name %1, password %2").arg(room.user, room.password);
}

QWidget* makeMonitorEditionChoice(SessionHandle& session) {
    auto* box = new QComboBox;
    box->setObjectName("simLineEdition");
    for (const linemonitor::LineEdition edition : linemonitor::kLineEditions) box->addItem(editionName(edition));
    const Callback<linemonitor::LineEdition> show{
        box, [box](linemonitor::LineEdition now) { box->setCurrentText(editionName(now)); }};
    QObject::connect(box, &QComboBox::textActivated, box, [&session, show](const QString& year) {
        command::chooseMonitorEdition(session, linemonitor::lineEditionNamed(year), show);
    });
    if (session.isDemo() && session.isLive()) command::chooseMonitorEdition(session, std::nullopt, show);
    return wrap(makeRow({makeLabel(Text::tr("Line monitor")), box, nullptr}));
}

/// One that is too wide for a column gets a row to itself.
void fillTwoColumns(QGridLayout* grid, const std::vector<QWidget*>& widgets) {
    int cell = 0;
    for (QWidget* widget : widgets) {
        const int span = widget->sizeHint().width() > zoomed(210) ? 2 : 1;
        cell += span == 2 ? cell % 2 : 0;
        grid->removeWidget(widget);
        grid->addWidget(widget, cell / 2, cell % 2, 1, span);
        cell += span;
    }
}

void addInTwoColumns(QFrame* card, const std::vector<QWidget*>& cells) {
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    for (const int column : {0, 1}) grid->setColumnStretch(column, 1);
    followAppearance(card, [grid, cells] { fillTwoColumns(grid, cells); });
    card->layout()->addWidget(wrap(grid));
}

}  // namespace

QWidget* makeScenarioCard(const SessionHandle& session, SessionOpener& opener, Notices& notices) {
    QFrame* card = makeCard(Text::tr("Scenario"));
    auto* choice = new QComboBox;
    choice->setObjectName("scenarios");
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    std::vector<Bilingual> abouts;
    for (const QString& name : sim::Scenario::shipped()) {
        const sim::Scenario scenario = sim::Scenario::load(name).value_or(sim::Scenario());
        addItem(
            choice, [title = scenario.name] { return title.text(); }, name);
        abouts.push_back(scenario.about);
    }
    QLabel* about = makeParagraph({}, Look::Muted);
    const auto describe = [=] { about->setText(abouts.at(static_cast<size_t>(choice->currentIndex())).text()); };
    QObject::connect(choice, &QComboBox::currentIndexChanged, card, describe);
    followAppearance(card, describe);
    QPushButton* start = makeButton(Text::tr("Begin"), "startScenario", card, [choice, &session, &opener, &notices] {
        startScenario(session, opener, notices, choice->currentData().toString(), session.site().unit().dialect);
    });
    QPushButton* open =
        makeButton(Text::tr("Open a scenario…"), "openScenario", card, [card, &session, &opener, &notices] {
            chooseFileToOpen(card, Tr::tr("Scenarios (*.json)"), [&session, &opener, &notices](const QString& file) {
                startScenario(session, opener, notices, file, session.site().unit().dialect);
            });
        });
    QPushButton* copy =
        makeButton(Text::tr("Simulate this site…"), "simulateSite", card, [card, &session, &opener, &notices] {
            chooseFileToSave(
                card, "site.json", {Tr::tr("Scenarios (*.json)")}, [&session, &opener, &notices](const QString& file) {
                    const auto saved = sim::Scenario::saveFrom(session.site(), file);
                    saved ? startScenario(session, opener, notices, file, {}) : notices.fail(saved.error());
                });
        });
    copy->setEnabled(!session.isEmpty());
    card->layout()->addWidget(wrap(makeRow({choice, start})));
    card->layout()->addWidget(about);
    card->layout()->addWidget(wrap(makeRow({open, copy})));
    return card;
}

QWidget* makeFaultCard(SessionHandle& session) {
    QFrame* card = makeCard(Text::tr("Faults and speed"));
    std::vector<QCheckBox*> boxes;
    for (const sim::FaultSwitch& fault : sim::faultSwitches()) {
        QCheckBox* box = makeCheckBox(Text::tr(fault.label), fault.name);
        boxes.push_back(box);
        QObject::connect(box, &QCheckBox::clicked, card,
                         [&session, member = fault.member](bool on) { command::setFault(session, member, on); });
    }
    QSpinBox* speed = makeNumber("simSpeed", 1, 60, 1);
    speed->setSuffix(" ×");
    QObject::connect(speed, &QSpinBox::valueChanged, card,
                     [&session](int factor) { command::setSimulatedSpeed(session, factor); });
    std::vector<QWidget*> cells(boxes.begin(), boxes.end());
    cells.push_back(wrap(makeRow({makeLabel(Text::tr("Speed")), speed, nullptr})));
    cells.push_back(makeMonitorEditionChoice(session));
    addInTwoColumns(card, cells);
    if (!session.isDemo() || !session.isLive()) return card;
    const Callback<std::pair<sim::Faults, int>> show{
        card, [boxes, speed](const std::pair<sim::Faults, int>& now) {
            for (size_t index = 0; index < boxes.size(); ++index)
                boxes[index]->setChecked(now.first.*sim::faultSwitches()[index].member);
            speed->setValue(now.second);
        }};
    command::readFaultsAndSpeed(session, show);
    return card;
}

QWidget* makeRealScCard(SessionHandle& session, Notices& notices) {
    QFrame* card = makeCard(Text::tr("Real SC"));
    std::vector<QCheckBox*> boxes;
    for (const sim::ScFaultSwitch& fault : sim::scFaultSwitches())
        boxes.push_back(makeCheckBox(Text::tr(fault.label), qPrintable(QString("sc-") + fault.name)));
    const Callback<Result<sim::ScFaults>> show{
        card, [boxes, &notices](const Result<sim::ScFaults>& now) {
            if (!now) return notices.fail(now.error());
            for (size_t index = 0; index < boxes.size(); ++index)
                boxes[index]->setChecked((*now).*sim::scFaultSwitches()[index].member);
        }};
    for (size_t index = 0; index < boxes.size(); ++index) {
        QObject::connect(boxes[index], &QCheckBox::clicked, card, [&session, index, show](bool on) {
            command::setScFault(session, sim::scFaultSwitches()[index].member, on, show);
        });
    }
    addInTwoColumns(card, {boxes.begin(), boxes.end()});
    if (session.isLive()) command::readScFaults(session, show);
    return card;
}

QWidget* makeClassCard(SessionHandle& session, Notices& notices) {
    QFrame* card = makeCard(Text::tr("Units for a class"));
    auto* address = new QComboBox;
    address->setObjectName("classAddress");
    address->addItem("127.0.0.1");
    for (const LocalAddress& each : localAddresses()) {
        if (address->findText(each.address.toString()) < 0) address->addItem(each.address.toString());
    }
    address->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QSpinBox* port = makeNumber("classPort", 0, 65000, 9001);
    QSpinBox* count = makeNumber("classSize", 1, 60, 4);
    QLabel* list = makeParagraph({}, Look::Plain, "classList");
    auto* serve = new QPushButton;
    bindText(serve, Text::tr("Serve"));
    serve->setObjectName("serveClass");
    const Callback<Result<command::Classroom>> shown{
        card, [=, &notices](const Result<command::Classroom>& room) {
            if (!room) return notices.fail(room.error());
            bindText(list, Text::of(describeClass, *room));
            bindText(serve, room->units.isEmpty() ? Text::tr("Serve") : Text::tr("Stop"));
        }};
    QObject::connect(serve, &QPushButton::clicked, card, [=, &session] {
        command::toggleClassroom(session, address->currentText(), static_cast<quint16>(port->value()), count->value(),
                                 shown);
    });
    QHBoxLayout* row =
        makeRow({address, makeLabel(Text::tr("Port")), port, makeLabel(Text::tr("Units")), count, serve});
    row->setStretch(0, 1);
    card->layout()->addWidget(wrap(row));
    card->layout()->addWidget(list);
    if (session.isDemo() && session.isLive()) command::readClassroom(session, shown);
    return card;
}

}  // namespace fsuscope::ui
