#include "ui/pages/start/start_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QTabBar>

#include "core/sim/demo_capture.h"
#include "ui/common/widgets.h"
#include "ui/job/open_job.h"

namespace fsuscope::ui {
namespace {

/// A card that is a button. `corner` lies over it, beside the icon.
QPushButton* makeChoice(const char* name, Icon picture, const Text& title, const Text& text, QObject* context,
                        std::function<void()> clicked, QWidget* corner = nullptr, QWidget* option = nullptr) {
    QPushButton* button = makeButton({}, name, context, std::move(clicked));
    bindAccessibleName(button, title);
    button->setStyleSheet("QPushButton { border-radius: 8px; }");
    followAppearance(button, [button] { button->setFixedHeight(zoomed(150)); });
    button->setCursor(Qt::PointingHandCursor);
    auto* image = new QLabel;
    bindIcon(image, picture, Tone::Accent, 32);
    QLabel* heading = makeLabel(title, Look::Heading);
    QLabel* about = makeParagraph(text, Look::Muted);
    for (QLabel* label : {image, heading, about}) label->setAttribute(Qt::WA_TransparentForMouseEvents);
    QHBoxLayout* top = makeRow({image, nullptr});
    if (corner) top->addWidget(corner);
    QVBoxLayout* column = makeColumn(button, 18);
    column->addLayout(top);
    QHBoxLayout* titled = makeRow({heading, nullptr});
    if (option) titled->addWidget(option);
    column->addLayout(titled);
    column->addWidget(about);
    column->addStretch();
    return button;
}

}  // namespace

StartChoices::StartChoices(SessionOpener& opener, Navigator& navigator, const JobChoices& jobs, QWidget* recentSessions,
                           QWidget* savedProfiles)
    : opener_(opener), navigator_(navigator) {
    QHBoxLayout* lists = makeRow({recentSessions, savedProfiles});
    lists->setSpacing(14);
    QVBoxLayout* column = makeColumn(this, 32);
    column->addWidget(makeLabel("FSU Scope", Look::Title));
    column->addWidget(makeLabel(
        Text::tr("A supervision centre for one FSU: see its values, alarms and every byte it sends."), Look::Muted));
    column->addSpacing(12);
    column->addLayout(makeMainChoices(jobs));
    column->addLayout(makeOtherChoices());
    column->addSpacing(6);
    column->addLayout(lists, 1);
}

QLayout* StartChoices::makeMainChoices(const JobChoices& jobs) {
    auto* dialects = new QComboBox;
    dialects->setObjectName("demoDialect");
    bindAccessibleName(dialects, Text::tr("Edition"));
    for (const auto* dialect : binterface::allDialects())
        addItem(dialects, Text::of(&binterface::Dialect::label, dialect), dialect->traits().id);
    QCheckBox* relayed = makeCheckBox(Text::tr("Relayed"), "demoRelayed");
    bindToolTip(relayed, Text::tr("Relay to a simulated real SC"));
    const auto startDemo = [this, dialects, relayed] {
        opener_.startDemoAs(relayed->isChecked() ? Mode::Relay : Mode::BeSc, dialects->currentData().toString(),
                            nullptr);
    };
    QHBoxLayout* choices =
        makeRow({makeChoice("chooseConnect", Icon::Plug, Text::tr("Connect to a unit"),
                            Text::tr("Relay a real FSU to its SC, watch it, or be its SC."), this,
                            [this] { navigator_.prepareConnection(std::nullopt); }),
                 makeChoice("chooseNewJob", Icon::Checklist, Text::tr("New job"),
                            Text::tr("Many sites from one list, through to the hand-over."), this, jobs.create,
                            makeButton(Text::tr("Open a job…"), "chooseOpenJob", this, jobs.open)),
                 makeChoice("chooseDemo", Icon::Play, Text::tr("Try the demo"),
                            Text::tr("A simulated base station on this computer. Nothing can be harmed."), this,
                            startDemo, dialects, relayed),
                 makeChoice("chooseOpen", Icon::Folder, Text::tr("Open a file"),
                            Text::tr("A session, a packet capture, a serial log, or one of a unit's files."), this,
                            [this] { opener_.chooseFile(); })});
    for (int card = 0; card < choices->count(); ++card) choices->setStretch(card, 1);
    choices->setSpacing(14);
    return choices;
}

QLayout* StartChoices::makeOtherChoices() {
    const auto leadTo = [this](const Text& label, const char* name, const Page& page) {
        return makeButton(label, name, this, [this, &page] { navigator_.show(page); });
    };
    const auto openDemoCapture = [this] {
        opener_.openTraffic(
            {.name = "demo-capture.pcap", .bytes = sim::demoCapture(systemNow()), .options = {.simulated = true}});
    };
    return makeRow(
        {makeButton(Text::tr("Paste hex or a log to decode"), "choosePaste", this, [this] { navigator_.paste({}); }),
         makeButton(Text::tr("Open the demo capture"), "chooseDemoCapture", this, openDemoCapture),
         leadTo(Text::tr("RS-485 bus"), "chooseBus", pages::kBus),
         leadTo(Text::tr("Talk to a door controller"), "chooseDoor", pages::kDoor),
         leadTo(Text::tr("Be the master of line monitors"), "chooseLines", pages::kLines),
         leadTo(Text::tr("C interface"), "chooseCInterface", pages::kCInterface), nullptr});
}

QWidget* makeStartPage(const OpenJob& job, StartChoices* choices, const std::function<QWidget*()>& makePanel) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("startTabs");
    tabs->setDocumentMode(true);
    tabs->tabBar()->setDrawBase(false);
    tabs->setTabBarAutoHide(true);
    addTab(tabs, choices, Text::tr("One site, files and demo"));
    const auto follow = [&job, tabs, makePanel] {
        // Later, since the panel's own menu may have closed the job.
        if (tabs->count() > 1 && !job.isOpen()) {
            tabs->widget(0)->deleteLater();
            tabs->removeTab(0);
        }
        if (tabs->count() == 1 && job.isOpen()) addTab(tabs, makePanel(), Text::tr("The job's sites"), 0);
        tabs->setCurrentIndex(0);
    };
    QObject::connect(&job, &OpenJob::switched, tabs, follow);
    follow();
    auto* page = new QWidget;
    makeColumn(page)->addWidget(tabs);
    return page;
}

}  // namespace fsuscope::ui
