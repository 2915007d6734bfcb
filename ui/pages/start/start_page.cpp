#include "ui/pages/start/start_page.h"

#include <QFileInfo>
#include <QLocale>

#include <QComboBox>
#include "ui/common/widgets.h"
#include "ui/session/session_files.h"
#include "ui/session/traffic_files.h"

namespace fsuscope::ui {
namespace {

QPushButton* makeChoice(const char* name, Icon picture, const QString& title, const QString& text, QObject* context,
                        std::function<void()> clicked) {
    QPushButton* button = makeButton({}, name, context, std::move(clicked));
    button->setAccessibleName(title);
    button->setStyleSheet("QPushButton { border-radius: 8px; }");
    button->setFixedHeight(150);
    button->setCursor(Qt::PointingHandCursor);
    auto* image = new QLabel;
    image->setPixmap(icon(picture, Tone::Accent).pixmap(32));
    QVBoxLayout* column = makeColumn(button, 18);
    for (QLabel* label : {image, makeLabel(title, Look::Heading), makeParagraph(text, Look::Muted)}) {
        label->setAttribute(Qt::WA_TransparentForMouseEvents);
        column->addWidget(label);
    }
    column->addStretch();
    return button;
}

QListWidget* makeList(const char* name) {
    auto* list = new QListWidget;
    list->setObjectName(name);
    list->setStyleSheet("QListWidget { border: none; } QListWidget::item { padding: 6px 4px; }");
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setCursor(Qt::PointingHandCursor);
    return list;
}

void sayIfEmpty(QListWidget* list, const QString& text) {
    if (list->count() == 0) (new QListWidgetItem(text, list))->setFlags(Qt::NoItemFlags);
}

}  // namespace

StartPage::StartPage(Workspace& workspace)
    : workspace_(workspace), profiles_(makeList("savedProfiles")), recent_(makeList("recentSessions")) {
    auto* dialects = new QComboBox;
    dialects->setObjectName("demoDialect");
    dialects->setAccessibleName(Tr::tr("Edition"));
    for (const auto* dialect : binterface::allDialects()) dialects->addItem(dialect->label(), dialect->traits().id);
    QHBoxLayout* choices =
        makeRow({makeChoice("chooseConnect", Icon::Plug, Tr::tr("Connect to a unit"),
                            Tr::tr("Watch a real FSU, or stand in for its SC."), this,
                            [&workspace] { emit workspace.pageWanted("connect"); }),
                 makeChoice("chooseDemo", Icon::Play, Tr::tr("Try the demo"),
                            Tr::tr("A simulated base station on this computer. Nothing can be harmed."), this,
                            [&workspace, dialects] { workspace.startDemo(dialects->currentData().toString()); }),
                 makeChoice("chooseOpen", Icon::Folder, Tr::tr("Open a file"),
                            Tr::tr("A session, a packet capture, a serial log, or one of a unit's files."), this,
                            [this] { chooseFileToShow(this, workspace_); })});
    // It lies over the demo's card, beside the icon.
    QWidget* demo = choices->itemAt(1)->widget();
    auto* corner = static_cast<QVBoxLayout*>(demo->layout());
    QLayoutItem* picture = corner->takeAt(0);
    corner->insertLayout(0, makeRow({picture->widget(), nullptr, dialects}));
    delete picture;
    for (int card = 0; card < choices->count(); ++card) choices->setStretch(card, 1);

    QFrame* profileCard = makeCard(Tr::tr("Saved profiles"));
    profileCard->layout()->addWidget(profiles_);
    QFrame* recentCard = makeCard(Tr::tr("Recent sessions"));
    recentCard->layout()->addWidget(recent_);
    QHBoxLayout* lists = makeRow({recentCard, profileCard});
    choices->setSpacing(14);
    lists->setSpacing(14);

    QVBoxLayout* column = makeColumn(this, 32);
    column->addWidget(makeLabel("FSU Scope", Look::Title));
    column->addWidget(makeLabel(
        Tr::tr("A supervision centre for one FSU: see its values, alarms and every byte it sends."), Look::Muted));
    column->addSpacing(12);
    column->addLayout(choices);
    column->addLayout(makeRow({makeButton(Tr::tr("Paste hex or a log to decode"), "choosePaste", this,
                                          [&workspace] { emit workspace.pasteWanted({}); }),
                               makeButton(Tr::tr("Open the demo capture"), "chooseDemoCapture", this,
                                          [this] { openDemoCapture(this, workspace_); }),
                               makeButton(Tr::tr("Talk to a door controller"), "chooseDoor", this,
                                          [&workspace] { emit workspace.pageWanted("door"); }),
                               makeButton(Tr::tr("Be the master of line monitors"), "chooseLines", this,
                                          [&workspace] { emit workspace.pageWanted("lines"); }),
                               makeButton(Tr::tr("C interface"), "chooseCInterface", this,
                                          [&workspace] { emit workspace.pageWanted("cInterface"); }),
                               nullptr}));
    column->addSpacing(6);
    column->addLayout(lists, 1);

    for (const auto chosen : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(recent_, chosen, this, [this](const QListWidgetItem* item) {
            if (item->flags()) workspace_.openFile(item->data(Qt::UserRole).toString());
        });
        connect(profiles_, chosen, this, [this](const QListWidgetItem* item) {
            if (!item->flags()) return;
            emit workspace_.profileWanted(Profile::fromJson(item->data(Qt::UserRole).toJsonObject()));
            emit workspace_.pageWanted("connect");
        });
    }
}

void StartPage::showEvent(QShowEvent*) {
    recent_->clear();
    for (const QString& path : workspace_.recentSessions()) {
        const QFileInfo file(path);
        auto* item = new QListWidgetItem(icon(Icon::Folder),
                                         file.completeBaseName() + "  ·  " +
                                             QLocale::c().formattedDataSize(file.size(), 1, QLocale::DataSizeSIFormat),
                                         recent_);
        item->setData(Qt::UserRole, path);
        item->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
    }
    sayIfEmpty(recent_, Tr::tr("Each connection is recorded, and will be listed here."));

    profiles_->clear();
    const auto saved = workspace_.profiles().load();
    if (!saved) workspace_.fail(saved.error());
    for (const Profile& profile : saved.value_or(std::vector<Profile>())) {
        const QString how = profile.mode == Mode::Watch ? Tr::tr("Watch") + ' ' + profile.url
                                                        : Tr::tr("Be the SC") + " :" + QString::number(profile.port);
        (new QListWidgetItem(icon(Icon::Plug), profile.name + "  ·  " + how, profiles_))
            ->setData(Qt::UserRole, profile.toJson());
    }
    sayIfEmpty(profiles_, Tr::tr("Save a profile on the Connect page to find it here."));
}

}  // namespace fsuscope::ui
