#include "ui/pages/door/door_page.h"

#include "core/roles/door/door_writer.h"
#include "core/sim/door_controller.h"
#include "ui/instruments/instruments.h"
#include "ui/pages/door/bus_tab.h"
#include "ui/pages/door/door_link_bar.h"
#include "ui/review/write_gate.h"
#include "ui/session/commands/instrument_commands.h"
#include "ui/session/commands/write_commands.h"
#include "ui/session/traffic_files.h"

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
    for (const size_t i : shownColumns(kind))
        columns.push_back({table.columns[i].header, table.columns[i].width, table.columns[i].width == 0});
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

DoorPage::DoorPage(Workspace& workspace)
    : workspace_(workspace),
      session_(workspace.session()),
      address_(new QSpinBox),
      count_(new QSpinBox),
      tabs_(new QTabWidget) {
    address_->setObjectName("doorAddress");
    address_->setRange(0, 255);
    address_->setValue(1);
    count_->setRange(1, 65535);
    count_->setValue(100);
    count_->setPrefix(Tr::tr("The newest") + ' ');
    tabs_->setObjectName("doorTabs");
    addTable(TableKind::Status, "doorStatus", Tr::tr("Status"), Tr::tr("Read the status and clock"),
             door::Read::What::StatusAndClock);
    addTable(TableKind::Users, "doorUsers", Tr::tr("Users"), Tr::tr("Read the users"), door::Read::What::Users);
    TablePanel* records = addTable(TableKind::Records, "doorRecords", Tr::tr("Records"), Tr::tr("Read the records"),
                                   door::Read::What::Records);
    records->addTool(count_, TablePanel::Place::Start);
    records->addTool(makeLabel(Tr::tr("They are read by position, so the real SC still gets them all."), Look::Muted));
    tabs_->addTab(makeBusTab(workspace, address_), Tr::tr("Bus tools"));

    QVBoxLayout* column = makeColumn(this, 12);
    column->addWidget(makeDoorLinkBar(workspace));
    column->addLayout(makeActions());
    column->addWidget(tabs_, 1);

    reload_.setSingleShot(true);
    connect(&reload_, &QTimer::timeout, this, &DoorPage::reload);
    connect(&session_, &SessionHandle::saved, this, [this] {
        if (isVisible() && !reload_.isActive()) reload_.start(busy_ ? 500 : 3000);
    });
    connect(&session_, &SessionHandle::frameOptionsChanged, this, &DoorPage::reload);
    connect(&session_, &SessionHandle::instrumentsChanged, this, &DoorPage::refresh);
    refresh();
}

QPushButton* DoorPage::makeAction(const QString& text, const char* name, std::function<void()> clicked) {
    return actions_.emplace_back(makeButton(text, name, this, std::move(clicked)));
}

TablePanel* DoorPage::addTable(TableKind kind, const char* name, const QString& title, const QString& action,
                               door::Read::What what) {
    auto* table = new TablePanel(models_.emplace_back(new Model(kind, this)), name);
    table->addTool(primary(makeAction(action, "read", [this, what] { read(what); })), TablePanel::Place::Start);
    table->setEmptyText(Tr::tr("Open the link, then choose \"%1\".").arg(action));
    table->layout()->setContentsMargins(0, 8, 0, 0);
    connect(table, &TablePanel::messageWanted, &workspace_, &Workspace::messageWanted);
    tabs_->addTab(table, title);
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
    stop_ = makeButton(Tr::tr("Stop reading"), "stopDoor", this, [this] { command::stopDoor(session_); });
    return makeRow(
        {makeLabel(Tr::tr("Bus address")), address_,
         makeButton(Tr::tr("Vendor…"), "doorVendorChoice", this, [this] { chooseReading(this, workspace_); }), stop_,
         nullptr, makeAction(Tr::tr("Get permission…"), "permit", [this] { askPermission(); }),
         makeAction(Tr::tr("Set the clock…"), "setDoorClock", setClock),
         makeAction(Tr::tr("Open the door…"), "openDoor", open)});
}

void DoorPage::askPermission() {
    auto* dialog = new ActionDialog(this, "permission", Tr::tr("Get permission"), Tr::tr("Send"));
    QLineEdit* password = makeEdit("doorPassword", Tr::tr("The controller's password: ten hex digits"));
    password->setEchoMode(QLineEdit::Password);
    if (session_.isDemo()) password->setText(sim::kDoorPassword);
    dialog->body()->addWidget(
        makeParagraph(addressee() + ' ' + Tr::tr("Permission lapses after a few idle minutes."), Look::Muted));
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
        // The outcome matters even if this page has been rebuilt by then.
        const Callback<Write> done{&session_, [self = QPointer(this), &workspace = workspace_](const Write& ended) {
                                       reportWrite(workspace, ended);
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
                                           outcome.problem ? reportProblem(workspace_, *outcome.problem)
                                                           : emit workspace_.settled();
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
    offerWrite(this, workspace_, {title, write, lines, std::bind_front(&DoorPage::setBusy, this)});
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
