#include "ui/pages/c_interface/upper_tab.h"

#include <QCheckBox>
#include <QSpinBox>

#include <QRegularExpression>
#include "core/base/findings/c_interface.h"
#include "core/base/tr.h"
#include "core/protocol/cinterface/layouts.h"
#include "ui/common/theme.h"
#include "ui/instruments/instruments.h"
#include "ui/pages/c_interface/sc_write_dialogs.h"
#include "ui/pages/c_interface/wire_format_boxes.h"
#include "ui/session/commands/instrument_commands.h"

namespace fsuscope::ui {
namespace {

using namespace cinterface;

QComboBox* makeChoice(const char* name, const QString& label, frames::Choices choices, int chosen) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    for (const frames::Choice& choice : choices) box->addItem(Tr::tr(choice.label));
    box->setCurrentIndex(chosen);
    return box;
}

QCheckBox* makeCheck(const char* name, const QString& text, bool checked = false) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setChecked(checked);
    return box;
}

Result<std::vector<Tid>> idsIn(const QString& typed) {
    std::vector<Tid> ids;
    for (const QString& each : typed.split(QRegularExpression(R"([\s,;，；、]+)"), Qt::SkipEmptyParts)) {
        const Result<Tid> id = Tid::parse(each);
        if (!id) return failure(id.error());
        ids.push_back(*id);
    }
    return ids;
}

}  // namespace

void subscribeTo(Workspace& workspace, const Subscription& wanted) {
    openInstrument(workspace, "cInterface",
                   [wanted](SessionHandle& session, const Opened& done) { command::subscribe(session, wanted, done); });
}

UpperTab::UpperTab(Workspace& workspace)
    : workspace_(workspace),
      session_(workspace.session()),
      server_(makeEdit("scServer", "10.0.0.5:8110")),
      user_(makeEdit("scUser")),
      password_(makeEdit("scPasswordEdit")),
      site_(makeEdit("scSite", Tr::tr("For its values; optional"))),
      ids_(makeEdit("scIds", Tr::tr("Site, site/device, or site/device/signal.number"))) {
    QVBoxLayout* side = makeColumn(nullptr);
    side->addWidget(makeAlarmsCard());
    side->addWidget(makeChangesCard(), 1);
    QWidget* sideways = wrap(side);
    sideways->setFixedWidth(zoomed(340));
    QVBoxLayout* column = makeColumn(this);
    column->setContentsMargins(0, 8, 0, 0);
    column->addWidget(makeLoginCard());
    column->addLayout(makeRow({makeValuesCard(), sideways}), 1);

    connect(&session_, &SessionHandle::found, this, [this](const Finding& finding) {
        const bool answers = finding.id.isAnyOf(
            {finding::kCintUnknownIds, finding::kCintFailed, finding::kCintNoReply, finding::kCintAlarmsMissed});
        if (answers && status().online())
            emit workspace_.noticed({"upper-sc", finding.severity(), finding.text() + ' ' + finding.advice()});
    });
}

void UpperTab::follow(const std::function<void()>& refresh) {
    connect(&session_, &SessionHandle::instrumentsChanged, this, refresh);
    refresh();
}

void UpperTab::suggest(const ScLogin& login, const QString& site) {
    server_->setText(login.server);
    user_->setText(login.user);
    password_->setText(login.password);
    site_->setText(site);
    ids_->setText(site);
}

QWidget* UpperTab::makeLoginCard() {
    const QJsonObject last = remembered(workspace_, "upper");
    suggest({last["server"].toString(), last["user"].toString()},
            session_.site().siteId().isEmpty() ? last["site"].toString() : session_.site().siteId());
    password_->setEchoMode(QLineEdit::Password);
    auto* format = new WireFormatBoxes;
    QCheckBox* acknowledge = makeCheck("acknowledge", Tr::tr("Acknowledge alarms"), true);
    acknowledge->setToolTip(
        Tr::tr("A lower SC that sends each alarm only once will not send it to the real upper SC."));
    QCheckBox* counted = makeCheck("countIds", Tr::tr("Send a count before the IDs"));
    QPushButton* open = primary(makeButton(Tr::tr("Log in"), "scLogIn", this, [=, this] {
        connectWith({server_->text(), user_->text().trimmed(), password_->text(), format->crc(), format->charset(),
                     counted->isChecked(), acknowledge->isChecked()});
    }));
    connect(password_, &QLineEdit::returnPressed, open, &QPushButton::click);
    QVBoxLayout* fields = makeColumn(nullptr);
    fields->addLayout(makeRow({makeLabel(Tr::tr("Address")), server_, makeLabel(Tr::tr("User name")), user_,
                               makeLabel(Tr::tr("Password")), password_, makeLabel(Tr::tr("Site")), site_, open}));
    fields->addLayout(makeRow({format, acknowledge, counted, nullptr}));
    QWidget* form = wrap(fields);

    auto* state = new Chip("scState");
    QLabel* details = makeLabel({}, Look::Muted, "scDetails");
    QWidget* running = wrap(makeRow({state, details, nullptr, makeButton(Tr::tr("Log out"), "scLogOut", this, [this] {
                                         command::logOutOfLowerSc(session_);
                                     })}));
    QFrame* card = makeCard(Tr::tr("Lower SC"));
    card->layout()->addWidget(form);
    card->layout()->addWidget(running);
    follow([=, this] {
        const UpperStatus& now = status();
        form->setHidden(now.open());
        running->setHidden(!now.open());
        now.online()  ? state->set(Tr::tr("Logged in") + " · " + now.server, Icon::Check, color(Tone::Good), true)
        : now.trouble ? state->set(Tr::tr("Link down") + " · " + now.server, Icon::Cross, color(Tone::Bad), true)
                      : state->set(Tr::tr("Logging in") + " · " + now.server, Icon::Waiting, color(Tone::Muted), true);
        details->setText(!now.online() ? QString()
                                       : QStringList{now.user, frames::labelIn(rights(), now.right),
                                                     crcLabel(now.format.crc), charsetLabel(now.format.charset)}
                                             .join(" · "));
    });
    return card;
}

void UpperTab::connectWith(const ScLogin& login) {
    const auto sites = idsIn(site_->text());
    if (!sites) return workspace_.fail(sites.error());
    if (login.server.trimmed().isEmpty() || login.user.isEmpty())
        return workspace_.fail(Tr::tr("Give the lower SC's address and the user name."));
    remember(workspace_, "upper", {{"server", login.server}, {"user", login.user}, {"site", site_->text()}});
    ids_->setText(site_->text());
    emit workspace_.settled();
    openInstrument(workspace_, "cInterface", [login, ids = *sites](SessionHandle& session, const Opened& done) {
        command::logInToLowerSc(session, login, ids, done);
    });
}

QWidget* UpperTab::makeValuesCard() {
    QComboBox* mode = makeChoice("scMode", Tr::tr("When to send"), dataModes(), Timed);
    auto* seconds = new QSpinBox;
    seconds->setObjectName("scInterval");
    seconds->setAccessibleName(Tr::tr("Interval (s)"));
    seconds->setRange(1, 86400);
    seconds->setValue(Subscription().seconds);
    seconds->setSuffix(" s");
    connect(mode, &QComboBox::currentIndexChanged, seconds,
            [seconds](int chosen) { seconds->setEnabled(chosen == Timed); });
    QPushButton* ask = makeButton(Tr::tr("Send the request"), "scAsk", this, [=, this] {
        const auto ids = idsIn(ids_->text());
        if (!ids || ids->empty())
            return workspace_.fail(ids ? Tr::tr("Name a site, a device or a point.") : ids.error());
        emit workspace_.settled();
        subscribeTo(workspace_, {static_cast<DataMode>(mode->currentIndex()), seconds->value(), *ids});
    });
    connect(ids_, &QLineEdit::returnPressed, ask, &QPushButton::click);

    auto* model = new ComputedModel(
        this, {{"GroupID", 80}, {Tr::tr("When to send"), 130}, {Tr::tr("A site, a device or a point"), 200, true}}, 0,
        std::bind_front(&UpperTab::subscriptionCell, this));
    auto* table = new TablePanel(model, "subscriptions");
    table->setEmptyText(
        Tr::tr("Log in, and ask for a site's values. They appear on the Live and Chart pages, and its alarms on the "
               "Alarms page."));
    table->searchBox()->setFixedWidth(130);
    QPushButton* stop = makeButton(Tr::tr("Send no more"), "scStop", this, [=, this] {
        for (const int row : table->selectedRows())
            subscribeTo(workspace_, {Stop, 1, shown_[static_cast<size_t>(row)].ids});
    });
    table->addTool(stop);
    table->addTool(
        makeButton(Tr::tr("Show the values"), "scShowValues", this, [this] { emit workspace_.pageWanted("live"); }));
    const auto enable = [=, this] {
        ask->setEnabled(status().online());
        stop->setEnabled(status().open() && !table->selectedRows().empty());
    };
    connect(table->view()->selectionModel(), &QItemSelectionModel::selectionChanged, this, enable);
    follow([=, this] {
        const std::vector<Subscription> now = status().open() ? status().subscriptions : std::vector<Subscription>();
        model->setRowCount(std::min(now.size(), shown_.size()));
        shown_ = now;
        model->allChanged();
        model->setRowCount(shown_.size());
        enable();
    });
    QFrame* card = makeCard(Tr::tr("Values"));
    card->layout()->addWidget(wrap(makeRow({ids_, mode, seconds, ask})));
    card->layout()->addWidget(table);
    return card;
}

TableCell UpperTab::subscriptionCell(size_t row, int column) const {
    const Subscription& each = shown_[row];
    if (column == 0) return {static_cast<double>(each.group)};
    if (column == 1)
        return {each.mode == Timed ? Tr::tr("Every %1 s").arg(each.seconds) : frames::labelIn(dataModes(), each.mode)};
    QStringList ids;
    for (const Tid& id : each.ids) ids << id.toString();
    return {ids.join(", ")};
}

QWidget* UpperTab::makeAlarmsCard() {
    QComboBox* level = makeChoice("scLevel", Tr::tr("Which alarms to send"), alarmModes(), status().alarms.level);
    QCheckBox* listed =
        makeCheck("scOnlyListed", Tr::tr("Only of what is subscribed to"), !status().alarms.ids.empty());
    QPushButton* send = makeButton(Tr::tr("Set the mode"), "scSetAlarmMode", this, [=, this] {
        AlarmWish wish{level->currentIndex()};
        for (const Subscription& each : listed->isChecked() ? shown_ : std::vector<Subscription>())
            std::ranges::copy(each.ids, std::back_inserter(wish.ids));
        if (listed->isChecked() && wish.ids.empty()) return workspace_.fail(Tr::tr("Nothing is subscribed to."));
        openInstrument(workspace_, "cInterface", [wish](SessionHandle& session, const Opened& done) {
            command::wishForAlarms(session, wish, done);
        });
    });
    QLabel* now = makeParagraph({}, Look::Muted, "scAlarmMode");
    follow([=, this] {
        const UpperStatus& upper = status();
        send->setEnabled(upper.online());
        now->setText(!upper.open() ? Tr::tr("After logging in, we ask for every site's alarms.")
                                   : (upper.alarms.ids.empty() ? Tr::tr("Asked for: %1, of every site.")
                                                               : Tr::tr("Asked for: %1, of the subscriptions."))
                                             .arg(frames::labelIn(alarmModes(), upper.alarms.level)) +
                                         ' ' +
                                         (upper.acknowledges
                                              ? Tr::tr("We acknowledge them, so they may not reach the real upper SC.")
                                              : Tr::tr("We do not acknowledge them.")));
    });
    QFrame* card = makeCard(Tr::tr("Alarms"));
    for (QWidget* part : std::initializer_list<QWidget*>{wrap(makeRow({level, send})), listed, now})
        card->layout()->addWidget(part);
    return card;
}

QWidget* UpperTab::makeChangesCard() {
    QVBoxLayout* buttons = makeColumn(nullptr);
    for (QPushButton* button :
         {makeButton(Tr::tr("Control a point…"), "scSetPoint", this, [this] { offerScControl(this, workspace_); }),
          makeButton(Tr::tr("Set its clock…"), "scSetClock", this,
                     [this] { offerScWrite(this, workspace_, lower_sc::clockSetting()); }),
          makeButton(Tr::tr("Sync its alarm table…"), "scSyncAlarms", this,
                     [this] { offerScWrite(this, workspace_, lower_sc::alarmSync()); }),
          makeButton(Tr::tr("Change our password…"), "scChangePassword", this,
                     [this] { offerScPassword(this, workspace_); })})
        buttons->addWidget(button);
    buttons->addStretch();
    QWidget* all = wrap(buttons);
    follow([=, this] { all->setEnabled(status().online()); });
    QFrame* card = makeCard(Tr::tr("Change the lower SC"));
    card->layout()->addWidget(makeParagraph(Tr::tr("Each needs the write lock open, and is sent once."), Look::Muted));
    card->layout()->addWidget(all);
    return card;
}

}  // namespace fsuscope::ui
