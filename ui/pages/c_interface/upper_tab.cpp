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

QComboBox* makeChoice(const char* name, const Text& label, frames::Choices choices, int chosen) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    bindAccessibleName(box, label);
    for (const frames::Choice& choice : choices) addItem(box, Text::tr(choice.label));
    box->setCurrentIndex(chosen);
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

void subscribeTo(const InstrumentLinks& links, const Subscription& wanted) {
    links.open(pages::kCInterface,
               [wanted](SessionHandle& session, const Opened& done) { command::subscribe(session, wanted, done); });
}

UpperTab::UpperTab(SessionHandle& session, Notices& notices, Navigator& navigator, const InstrumentLinks& links,
                   const InstrumentWrites& writes)
    : session_(session),
      notices_(notices),
      navigator_(navigator),
      links_(links),
      writes_(writes),
      server_(makeEdit("scServer", "10.0.0.5:8110")),
      user_(makeEdit("scUser")),
      password_(makeEdit("scPasswordEdit")),
      site_(makeEdit("scSite", Text::tr("For its values; optional"))),
      ids_(makeEdit("scIds", Text::tr("Site, site/device, or site/device/signal.number"))) {
    QVBoxLayout* side = makeColumn(nullptr);
    side->addWidget(makeAlarmsCard());
    side->addWidget(makeChangesCard(), 1);
    QWidget* sideways = wrap(side);
    setZoomedWidth(sideways, 340);
    QVBoxLayout* column = makeColumn(this);
    column->setContentsMargins(0, 8, 0, 0);
    column->addWidget(makeLoginCard());
    column->addLayout(makeRow({makeValuesCard(), sideways}), 1);

    connect(&session_, &SessionHandle::found, this, [this](const Finding& finding) {
        const bool answers = finding.id.isAnyOf(
            {finding::kCintUnknownIds, finding::kCintFailed, finding::kCintNoReply, finding::kCintAlarmsMissed});
        if (answers && status().online())
            notices_.answer({"upper-sc", finding.severity(), finding.text() + ' ' + finding.advice()});
    });
}

void UpperTab::follow(const std::function<void()>& refresh) {
    connect(&session_, &SessionHandle::instrumentsChanged, this, refresh);
    followAppearance(this, refresh);
}

void UpperTab::suggest(const ScLogin& login, const QString& site) {
    server_->setText(login.server);
    user_->setText(login.user);
    password_->setText(login.password);
    site_->setText(site);
    ids_->setText(site);
}

QWidget* UpperTab::makeLoginCard() {
    const QJsonObject last = links_.remembered("upper");
    suggest({last["server"].toString(), last["user"].toString()},
            session_.site().siteId().isEmpty() ? last["site"].toString() : session_.site().siteId());
    password_->setEchoMode(QLineEdit::Password);
    auto* format = new WireFormatBoxes;
    QCheckBox* acknowledge = makeCheckBox(Text::tr("Acknowledge alarms"), "acknowledge", true);
    bindToolTip(acknowledge,
                Text::tr("A lower SC that sends each alarm only once will not send it to the real upper SC."));
    QCheckBox* counted = makeCheckBox(Text::tr("Send a count before the IDs"), "countIds");
    QPushButton* open = primary(makeButton(Text::tr("Log in"), "scLogIn", this, [=, this] {
        connectWith({server_->text(), user_->text().trimmed(), password_->text(), format->crc(), format->charset(),
                     counted->isChecked(), acknowledge->isChecked()});
    }));
    connect(password_, &QLineEdit::returnPressed, open, &QPushButton::click);
    QVBoxLayout* fields = makeColumn(nullptr);
    fields->addLayout(makeRow({makeLabel(Text::tr("Address")), server_, makeLabel(Text::tr("User name")), user_,
                               makeLabel(Text::tr("Password")), password_, makeLabel(Text::tr("Site")), site_, open}));
    fields->addLayout(makeRow({format, acknowledge, counted, nullptr}));
    QWidget* form = wrap(fields);

    auto* state = new Chip("scState");
    QLabel* details = makeLabel({}, Look::Muted, "scDetails");
    QWidget* running = wrap(makeRow({state, details, nullptr, makeButton(Text::tr("Log out"), "scLogOut", this, [this] {
                                         command::logOutOfLowerSc(session_);
                                     })}));
    QFrame* card = makeCard(Text::tr("Lower SC"));
    card->layout()->addWidget(form);
    card->layout()->addWidget(running);
    follow([=, this] {
        const UpperStatus& now = status();
        form->setHidden(now.open());
        running->setHidden(!now.open());
        now.online()  ? state->set(Text::tr("Logged in") + " · " + now.server, Icon::Check, Tone::Good, true)
        : now.trouble ? state->set(Text::tr("Link down") + " · " + now.server, Icon::Cross, Tone::Bad, true)
                      : state->set(Text::tr("Logging in") + " · " + now.server, Icon::Waiting, Tone::Muted, true);
        details->setText(!now.online() ? QString()
                                       : QStringList{now.user, frames::labelIn(rights(), now.right),
                                                     crcLabel(now.format.crc), charsetLabel(now.format.charset)}
                                             .join(" · "));
    });
    return card;
}

void UpperTab::connectWith(const ScLogin& login) {
    const auto sites = idsIn(site_->text());
    if (!sites) return notices_.fail(sites.error());
    if (login.server.trimmed().isEmpty() || login.user.isEmpty())
        return notices_.fail(Text::tr("Give the lower SC's address and the user name."));
    links_.remember("upper", {{"server", login.server}, {"user", login.user}, {"site", site_->text()}});
    ids_->setText(site_->text());
    notices_.clearFailure();
    links_.open(pages::kCInterface, [login, ids = *sites](SessionHandle& session, const Opened& done) {
        command::logInToLowerSc(session, login, ids, done);
    });
}

QWidget* UpperTab::makeValuesCard() {
    QComboBox* mode = makeChoice("scMode", Text::tr("When to send"), dataModes(), Timed);
    auto* seconds = new QSpinBox;
    seconds->setObjectName("scInterval");
    bindAccessibleName(seconds, Text::tr("Interval (s)"));
    seconds->setRange(1, 86400);
    seconds->setValue(Subscription().seconds);
    seconds->setSuffix(" s");
    connect(mode, &QComboBox::currentIndexChanged, seconds,
            [seconds](int chosen) { seconds->setEnabled(chosen == Timed); });
    QPushButton* ask = makeButton(Text::tr("Send the request"), "scAsk", this, [=, this] {
        const auto ids = idsIn(ids_->text());
        if (!ids || ids->empty())
            return notices_.fail(ids ? Text::tr("Name a site, a device or a point.") : ids.error());
        notices_.clearFailure();
        subscribeTo(links_, {static_cast<DataMode>(mode->currentIndex()), seconds->value(), *ids});
    });
    connect(ids_, &QLineEdit::returnPressed, ask, &QPushButton::click);

    auto* model = new ComputedModel(
        this, {{"GroupID", 80}, {Text::tr("When to send"), 130}, {Text::tr("A site, a device or a point"), 200, true}},
        0, std::bind_front(&UpperTab::subscriptionCell, this));
    auto* table = new TablePanel(model, "subscriptions");
    table->setEmptyText(
        Text::tr("Log in, and ask for a site's values. They appear on the Live and Chart pages, and its alarms on the "
                 "Alarms page."));
    table->searchBox()->setFixedWidth(130);
    QPushButton* stop = makeButton(Text::tr("Send no more"), "scStop", this, [=, this] {
        for (const int row : table->selectedRows())
            subscribeTo(links_, {Stop, 1, shown_[static_cast<size_t>(row)].ids});
    });
    table->addTool(stop);
    table->addTool(
        makeButton(Text::tr("Show the values"), "scShowValues", this, [this] { navigator_.show(pages::kLive); }));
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
    QFrame* card = makeCard(Text::tr("Values"));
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
    QComboBox* level = makeChoice("scLevel", Text::tr("Which alarms to send"), alarmModes(), status().alarms.level);
    QCheckBox* listed =
        makeCheckBox(Text::tr("Only of what is subscribed to"), "scOnlyListed", !status().alarms.ids.empty());
    QPushButton* send = makeButton(Text::tr("Set the mode"), "scSetAlarmMode", this, [=, this] {
        AlarmWish wish{level->currentIndex()};
        for (const Subscription& each : listed->isChecked() ? shown_ : std::vector<Subscription>())
            std::ranges::copy(each.ids, std::back_inserter(wish.ids));
        if (listed->isChecked() && wish.ids.empty()) return notices_.fail(Text::tr("Nothing is subscribed to."));
        links_.open(pages::kCInterface, [wish](SessionHandle& session, const Opened& done) {
            command::wishForAlarms(session, wish, done);
        });
    });
    QLabel* now = makeParagraph({}, Look::Muted, "scAlarmMode");
    follow([=, this] {
        const UpperStatus& upper = status();
        send->setEnabled(upper.online());
        bindText(now, !upper.open()
                          ? Text::tr("After logging in, we ask for every site's alarms.")
                          : (upper.alarms.ids.empty() ? Text::tr("Asked for: %1, of every site.")
                                                      : Text::tr("Asked for: %1, of the subscriptions."))
                                    .arg(frames::labelIn(alarmModes(), upper.alarms.level)) +
                                ' ' +
                                (upper.acknowledges
                                     ? Text::tr("We acknowledge them, so they may not reach the real upper SC.")
                                     : Text::tr("We do not acknowledge them.")));
    });
    QFrame* card = makeCard(Text::tr("Alarms"));
    for (QWidget* part : std::initializer_list<QWidget*>{wrap(makeRow({level, send})), listed, now})
        card->layout()->addWidget(part);
    return card;
}

QWidget* UpperTab::makeChangesCard() {
    QVBoxLayout* buttons = makeColumn(nullptr);
    for (QPushButton* button : {makeButton(Text::tr("Control a point…"), "scSetPoint", this,
                                           [this] { offerScControl(this, session_, writes_); }),
                                makeButton(Text::tr("Set its clock…"), "scSetClock", this,
                                           [this] { offerScWrite(this, session_, writes_, lower_sc::clockSetting()); }),
                                makeButton(Text::tr("Sync its alarm table…"), "scSyncAlarms", this,
                                           [this] { offerScWrite(this, session_, writes_, lower_sc::alarmSync()); }),
                                makeButton(Text::tr("Change our password…"), "scChangePassword", this,
                                           [this] { offerScPassword(this, session_, writes_); })})
        buttons->addWidget(button);
    buttons->addStretch();
    QWidget* all = wrap(buttons);
    follow([=, this] { all->setEnabled(status().online()); });
    QFrame* card = makeCard(Text::tr("Change the lower SC"));
    card->layout()->addWidget(
        makeParagraph(Text::tr("Each needs the write lock open, and is sent once."), Look::Muted));
    card->layout()->addWidget(all);
    return card;
}

}  // namespace fsuscope::ui
