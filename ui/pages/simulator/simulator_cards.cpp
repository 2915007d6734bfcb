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

void startScenario(Workspace& workspace, const QString& fileOrName) {
    const auto scenario = sim::Scenario::load(fileOrName);
    scenario ? workspace.startDemo({}, std::make_shared<sim::Scenario>(*scenario)) : workspace.fail(scenario.error());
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

}  // namespace

QWidget* makeScenarioCard(Workspace& workspace) {
    QFrame* card = makeCard(Tr::tr("Scenario"));
    auto* choice = new QComboBox;
    choice->setObjectName("scenarios");
    choice->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    for (const QString& name : sim::Scenario::shipped()) {
        const sim::Scenario scenario = sim::Scenario::load(name).value_or(sim::Scenario());
        choice->addItem(scenario.name.text(), QStringList{name, scenario.about.text()});
    }
    QLabel* about = makeParagraph({}, Look::Muted);
    const auto describe = [choice, about] { about->setText(choice->currentData().toStringList().value(1)); };
    QObject::connect(choice, &QComboBox::currentIndexChanged, card, describe);
    describe();
    QPushButton* start = makeButton(Tr::tr("Begin"), "startScenario", card, [choice, &workspace] {
        startScenario(workspace, choice->currentData().toStringList().value(0));
    });
    QPushButton* open = makeButton(Tr::tr("Open a scenario…"), "openScenario", card, [card, &workspace] {
        chooseFileToOpen(card, Tr::tr("Scenarios (*.json)"),
                         [&workspace](const QString& file) { startScenario(workspace, file); });
    });
    QPushButton* copy = makeButton(Tr::tr("Simulate this site…"), "simulateSite", card, [card, &workspace] {
        chooseFileToSave(card, "site.json", {Tr::tr("Scenarios (*.json)")}, [&workspace](const QString& file) {
            const auto saved = sim::Scenario::saveFrom(workspace.session().site(), file);
            saved ? startScenario(workspace, file) : workspace.fail(saved.error());
        });
    });
    copy->setEnabled(!workspace.session().isEmpty());
    card->layout()->addWidget(wrap(makeRow({choice, start})));
    card->layout()->addWidget(about);
    card->layout()->addWidget(wrap(makeRow({open, copy})));
    return card;
}

QWidget* makeFaultCard(SessionHandle& session) {
    QFrame* card = makeCard(Tr::tr("Faults and speed"));
    auto* grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    std::vector<QCheckBox*> boxes;
    int cell = 0;
    for (const sim::FaultSwitch& fault : sim::faultSwitches()) {
        auto* box = new QCheckBox(Tr::tr(fault.label));
        box->setObjectName(fault.name);
        const int span = box->sizeHint().width() > zoomed(210) ? 2 : 1;
        cell += span == 2 ? cell % 2 : 0;
        grid->addWidget(box, cell / 2, cell % 2, 1, span);
        cell += span;
        boxes.push_back(box);
        QObject::connect(box, &QCheckBox::clicked, card,
                         [&session, member = fault.member](bool on) { command::setFault(session, member, on); });
    }
    QSpinBox* speed = makeNumber("simSpeed", 1, 60, 1);
    speed->setSuffix(" ×");
    QObject::connect(speed, &QSpinBox::valueChanged, card,
                     [&session](int factor) { command::setSimulatedSpeed(session, factor); });
    grid->addLayout(makeRow({makeLabel(Tr::tr("Speed")), speed, nullptr}), cell / 2, cell % 2);
    card->layout()->addWidget(wrap(grid));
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

QWidget* makeClassCard(Workspace& workspace) {
    SessionHandle& session = workspace.session();
    QFrame* card = makeCard(Tr::tr("Units for a class"));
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
    auto* serve = new QPushButton(Tr::tr("Serve"));
    serve->setObjectName("serveClass");
    const Callback<Result<command::Classroom>> shown{
        card, [=, &workspace](const Result<command::Classroom>& room) {
            if (!room) return workspace.fail(room.error());
            list->setText(describeClass(*room));
            serve->setText(room->units.isEmpty() ? Tr::tr("Serve") : Tr::tr("Stop"));
        }};
    QObject::connect(serve, &QPushButton::clicked, card, [=, &session] {
        command::toggleClassroom(session, address->currentText(), static_cast<quint16>(port->value()), count->value(),
                                 shown);
    });
    QHBoxLayout* row = makeRow({address, makeLabel(Tr::tr("Port")), port, makeLabel(Tr::tr("Units")), count, serve});
    row->setStretch(0, 1);
    card->layout()->addWidget(wrap(row));
    card->layout()->addWidget(list);
    if (session.isDemo() && session.isLive()) command::readClassroom(session, shown);
    return card;
}

}  // namespace fsuscope::ui
