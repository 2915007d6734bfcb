#include "ui/pages/door/door_page.h"

#include "core/roles/door/door_writer.h"
#include "core/sim/door_controller.h"
#include "ui/instruments/instruments.h"
#include "ui/pages/door/bus_tab.h"
#include "ui/pages/door/door_link_bar.h"
#include "ui/review/write_gate.h"
#include "ui/session/commands/instrument_commands.h"
#include "ui/session/commands/write_commands.h"

namespace fsuscope::ui {
namespace {

using TableKind = DoorTable::Kind;

/// Scripts need a status row's field and number; people need its name and meaning.
std::vector<size_t> shownColumns(TableKind kind) {
    std::vector<size_t> shown;
    for (size_t i = 0; i < DoorTable::of(kind, {}, {}).columns.size(); ++i) {
        if (kind != TableKind::Status || (i != 0 && i != 2)) shown.push_back(i);
    }
    return shown;
}

std::vector<TableColumn> columnsOf(TableKind kind) {
    const DoorTable table = DoorTable::of(kind, {}, {});
    std::vector<TableColumn> columns;
    for (const size_t i : shownColumns(kind)) {
        const Text header = [kind, i] { return DoorTable::of(kind, {}, {}).columns[i].header; };
        const bool controller = i + 2 == table.columns.size();  // Through a tunnel, its name is long.
        columns.push_back({header, controller ? 210 : table.columns[i].width, table.columns[i].width == 0});
    }
    return columns;
}

}  // namespace

class DoorPage::Model : public TableModel {
public:
    Model(TableKind kind, QObject* parent)
        : TableModel(parent, columnsOf(kind)), kind_(kind), shown_(shownColumns(kind)) {}

    TableKind kind() const { return kind_; }
    void setRows(std::vector<sheet::Row> rows) {
        setRowCount(std::min(rows.size(), rows_.size()));
        rows_ = std::move(rows);
        allChanged();
        setRowCount(rows_.size());
    }

    TableCell cell(int row, int column) const override {
        const sheet::Cell& value = rows_[static_cast<size_t>(row)][shown_[static_cast<size_t>(column)]];
        if (column + 1 == columnCount()) return messageLink(static_cast<qint64>(std::get<double>(value)));
        return {.value = value, .color = column + 2 == columnCount() ? color(Tone::Muted) : QColor()};
    }

private:
    TableKind kind_;
    std::vector<size_t> shown_;
    std::vector<sheet::Row> rows_;
};

DoorPage::DoorPage(SessionHandle& session, Notices& notices, Navigator& navigator, SessionOpener& opener,
                   const InstrumentLinks& links, const InstrumentWrites& writes)
    : session_(session),
      notices_(notices),
      navigator_(navigator),
      opener_(opener),
      writes_(writes),
      address_(new QSpinBox),
      count_(new QSpinBox),
      tabs_(new QTabWidget) {
    address_->setObjectName("doorAddress");
    address_->setRange(0, 255);
    address_->setValue(1);
    count_->setRange(1, 65535);
    count_->setValue(100);
    bindProperty(count_, "prefix", Text::tr("The newest") + ' ');
    tabs_->setObjectName("doorTabs");
    addTable(TableKind::Status, "doorStatus", Text::tr("Status"), Text::tr("Read the status and clock"),
             door::Read::What::StatusAndClock);
    addTable(TableKind::Users, "doorUsers", Text::tr("Users"), Text::tr("Read the users"), door::Read::What::Users);
    TablePanel* records = addTable(TableKind::Records, "doorRecords", Text::tr("Records"), Text::tr("Read the records"),
                                   door::Read::What::Records);
    records->addTool(count_, TablePanel::Place::Start);
    records->addTool(
        makeLabel(Text::tr("They are read by position, so the real SC still gets them all."), Look::Muted));
    addTab(tabs_, makeBusTab(session, writes, address_), Text::tr("Bus tools"));

    QVBoxLayout* column = makeColumn(this, 12);
    column->addWidget(makeDoorLinkBar(session, links));
    column->addLayout(makeActions());
    column->addWidget(tabs_, 1);

    reload_.setSingleShot(true);
    connect(&reload_, &QTimer::timeout, this, &DoorPage::reload);
    connect(&session_, &SessionHandle::saved, this, [this] {
        if (isVisible() && !reload_.isActive()) reload_.start(busy_ ? 500 : 3000);
    });
    connect(&session_, &SessionHandle::frameOptionsChanged, this, &DoorPage::reload);
    connect(&session_, &SessionHandle::instrumentsChanged, this, &DoorPage::refresh);
    onAppearanceChange(this, &DoorPage::reload);
    refresh();
}

QPushButton* DoorPage::makeDoorButton(const Text& text, const char* name, std::function<void()> clicked) {
    return actions_.emplace_back(makeButton(text, name, this, std::move(clicked)));
}

TablePanel* DoorPage::addTable(TableKind kind, const char* name, const Text& title, const Text& action,
                               door::Read::What what) {
    auto* table = new TablePanel(models_.emplace_back(new Model(kind, this)), name);
    table->addTool(primary(makeDoorButton(action, "read", [this, what] { read(what); })), TablePanel::Place::Start);
    const auto showHint = [this, table, action] {
        const DoorStatus& door = session_.instruments().door;
        table->setEmptyText((door.ready          ? Text::tr("Nothing has been read yet. Choose \"%1\".")
                             : door.channel.open ? Text::tr("Once the other end has connected, choose \"%1\".")
                                                 : Text::tr("Open the link, then choose \"%1\"."))
                                .arg(action));
    };
    connect(&session_, &SessionHandle::instrumentsChanged, table, showHint);
    showHint();
    table->layout()->setContentsMargins(0, 8, 0, 0);
    connect(table, &TablePanel::messageWanted, &navigator_, &Navigator::showMessage);
    addTab(tabs_, table, title);
    return table;
}

QString DoorPage::addressee() const {
    const DoorStatus& door = session_.instruments().door;
    return Tr::tr("To the controller at address %1, on %2.")
        .arg(QString::number(address_->value()),
             door.tunnel ? "FSU " + door.port.within(door.unitId) : door.channel.where());
}

QLayout* DoorPage::makeActions() {
    const auto open = [this] { offer(Tr::tr("Open the door?"), door::opening(address_->value())); };
    const auto setClock = [this] {
        offer(Tr::tr("Set its clock to this computer's?"), door::clockSetting(address_->value()));
    };
    stop_ = makeButton(Text::tr("Stop reading"), "stopDoor", this, [this] { command::stopDoor(session_); });
    return makeRow({makeLabel(Text::tr("Bus address")), address_,
                    makeButton(Text::tr("Vendor…"), "doorVendorChoice", this, [this] { opener_.chooseReading(); }),
                    stop_, nullptr, makeDoorButton(Text::tr("Get permission…"), "permit", [this] { askPermission(); }),
                    makeDoorButton(Text::tr("Set the clock…"), "setDoorClock", setClock),
                    makeDoorButton(Text::tr("Open the door…"), "openDoor", open)});
}

void DoorPage::askPermission() {
    auto* dialog = new ActionDialog(this, "permission", Text::tr("Get permission"), Text::tr("Send"));
    QLineEdit* password = makeEdit("doorPassword", Text::tr("The controller's password: ten hex digits"));
    password->setEchoMode(QLineEdit::Password);
    if (session_.isDemo()) password->setText(sim::kDoorPassword);
    dialog->body()->addWidget(
        makeParagraph(addressee() + ' ' + Text::tr("Permission lapses after a few idle minutes."), Look::Muted));
    dialog->body()->addWidget(password);
    const auto request = [password, address = address_->value()] {
        return door::permission(address, password->text());
    };
    WriteGate* gate = obeyLock(dialog, session_);
    const auto check = [gate, request] { gate->setReady(request().has_value()); };
    connect(password, &QLineEdit::textChanged, dialog, check);
    check();
    password->setFocus();
    dialog->ask([this, request] {
        // The outcome is told even if this page has gone by then.
        const Callback<Write> done{&session_, [self = QPointer(this), writes = writes_](const Write& ended) {
                                       writes.report(ended);
                                       if (self) self->setBusy(false);
                                   }};
        setBusy(true);
        command::runWrite(session_, request().value(), done);
    });
}

void DoorPage::setBusy(bool busy) {
    busy_ = busy;
    refresh();
    if (!busy) reload();
}

void DoorPage::read(door::Read::What what) {
    const Callback<door::Outcome> done{this, [this](const door::Outcome& outcome) {
                                           setBusy(false);
                                           outcome.problem ? writes_.reportProblem(*outcome.problem)
                                                           : notices_.clearFailure();
                                       }};
    setBusy(true);
    command::readDoor(session_, {what, address_->value(), count_->value()}, done);
}

void DoorPage::offer(const QString& title, const Write& write) {
    const auto lines = [to = addressee()](const Write& reviewed) {
        const Change& change = reviewed.plan.front();
        return change.after.isEmpty() ? QStringList{to}
                                      : QStringList{to, change.before.value_or("?") + " → " + change.after};
    };
    writes_.offer(this, {title, write, lines, std::bind_front(&DoorPage::setBusy, this)});
}

void DoorPage::reload() {
    const auto job = [](SessionReader& file) {
        return readDoorReplies(file).map([&](const std::vector<DoorReading>& readings) {
            std::vector<DoorTable> tables;
            for (const TableKind kind : {TableKind::Status, TableKind::Users, TableKind::Records})
                tables.push_back(DoorTable::of(kind, readings, file.frameOptions().vendor));
            return tables;
        });
    };
    session_.query(this, job, [this](std::vector<DoorTable> tables) {
        for (Model* model : models_) model->setRows(std::move(tables[static_cast<size_t>(model->kind())].rows));
    });
}

void DoorPage::refresh() {
    const DoorStatus& door = session_.instruments().door;
    busy_ = busy_ && door.channel.open;
    for (QPushButton* action : actions_) action->setEnabled(door.ready && !busy_);
    stop_->setVisible(busy_);
}

}  // namespace fsuscope::ui
