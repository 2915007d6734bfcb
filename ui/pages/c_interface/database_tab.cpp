#include "ui/pages/c_interface/database_tab.h"

#include <QHeaderView>
#include "core/base/findings/frames.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/scdb/arrival.h"
#include "core/scdb/audit.h"
#include "ui/common/containers.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/instruments/instruments.h"
#include "ui/pages/c_interface/upper_tab.h"
#include "ui/session/commands/instrument_commands.h"

namespace fsuscope::ui {
namespace {

using namespace scdb;

constexpr qint64 kPageSize = 500;

TableColumn headerOf(const Column& column, bool last) {
    const bool wide = column.type == Column::Type::Time || column.type == Column::Type::Words;
    const bool number = column.type == Column::Type::Real || column.name == std::string_view("AlarmLevel");
    return {Tr::tr(column.label),
            wide                                                              ? 155
            : number                                                          ? 80
            : column.size == 3 || column.name == std::string_view("SignalID") ? 100
                                                                              : 130,
            last, column.type == Column::Type::Real};
}

TableCell cellOf(const Row& row, const Column& column) {
    TableCell cell{cellIn(row, column.name), wordsIn(row, column)};
    if (column.name == std::string_view("DeviceName")) cell.toolTip = textIn(row, "DeviceID");
    if (column.name != std::string_view("AlarmLevel")) return cell;
    const int level = cell.text.toInt();
    if (level == 0) cell.text = "–";
    if (level >= 1 && level <= 4) return {.value = cell.value, .text = levelLabel(level), .color = levelColor(level)};
    return cell;
}

}  // namespace

DatabaseTab::DatabaseTab(Workspace& workspace)
    : workspace_(workspace),
      waiting_(workspace.draft().database),
      address_(
          makeEdit("databaseAddress",
                   Tr::tr("A SQLite file, mysql://USER@HOST/NAME, postgresql://USER@HOST/NAME or odbc:USER@SOURCE"))),
      password_(makeEdit("databasePassword", Tr::tr("Password"))),
      site_(makeSearchBox("databaseSite", Tr::tr("Go to a site's ID"))),
      tree_(new DatabaseTree),
      listing_(new QComboBox),
      summary_(makeParagraph({}, Look::Plain, "databaseSummary")),
      empty_(makeParagraph(Tr::tr("Open the lower SC's intermediate database to browse it, audit it, and see whether "
                                  "the connected unit's data has arrived. Nothing is ever written to it."),
                           Look::Muted)),
      results_(makeColumn(nullptr)) {
    QVBoxLayout* left = makeColumn(nullptr);
    left->addWidget(site_);
    left->addWidget(tree_);
    results_->addLayout(makeTools());
    results_->addWidget(summary_);
    QWidget* results = wrap(results_);
    body_ = makeSplitter("databaseSplit", Qt::Horizontal, {{wrap(left), zoomed(230)}, {results, 900}}, results);
    empty_->setAlignment(Qt::AlignCenter);
    QVBoxLayout* column = makeColumn(this);
    column->setContentsMargins(0, 8, 0, 0);
    column->addLayout(makeOpenBar());
    column->addWidget(body_, 1);
    column->addWidget(empty_, 1);
    body_->hide();

    connect(tree_, &DatabaseTree::chosen, this, [this] { list(0); });
    connect(tree_, &DatabaseTree::failed, &workspace, &Workspace::fail);
    connect(site_, &QLineEdit::returnPressed, this, [this] { tree_->goToSite(site_->text().trimmed()); });
    connect(&workspace.session(), &SessionHandle::instrumentsChanged, this, &DatabaseTab::passOnTypes);
}

QLayout* DatabaseTab::makeOpenBar() {
    address_->setText(remembered(workspace_, "database")["address"].toString());
    password_->setEchoMode(QLineEdit::Password);
    password_->setFixedWidth(zoomed(140));
    QPushButton* button = primary(makeButton(Tr::tr("Open to read"), "openDatabase", this, [this] {
        Result<Address> address = Address::parse(address_->text());
        if (!address) return workspace_.fail(address.error());
        address->password = password_->text();
        open(*address);
    }));
    for (QLineEdit* edit : {address_, password_}) connect(edit, &QLineEdit::returnPressed, button, &QPushButton::click);
    cancel_ = makeButton(Tr::tr("Cancel"), "cancelDatabase", this, [this] {
        *running_ = true;
        cancel_->hide();
        summary_->setText(makeFinding(finding::kPortCancelled).text());
    });
    cancel_->hide();
    QPushButton* file = makeButton(Tr::tr("A file…"), "chooseDatabase", this, [=, this] {
        chooseFileToOpen(this, Tr::tr("SQLite databases (*.sqlite *.sqlite3 *.db);;All files (*)"),
                         [=, this](const QString& path) {
                             address_->setText(QDir::toNativeSeparators(path));
                             button->click();
                         });
    });
    return makeRow({address_, file, password_, button, cancel_});
}

QLayout* DatabaseTab::makeTools() {
    listing_->setObjectName("databaseListing");
    listing_->setAccessibleName(Tr::tr("What to list, or audit"));
    for (const Listing& listing : listings()) listing_->addItem(Tr::tr(listing.label));
    listing_->setCurrentIndex(
        static_cast<int>(std::ranges::find(listings(), Table::ActiveAlarm, &Listing::table) - listings().begin()));
    connect(listing_, &QComboBox::activated, this, [this] { list(0); });
    QPushButton* values = makeButton(Tr::tr("Ask for its values"), "databaseSubscribe", this, [this] {
        const Scope scope = tree_->scope();
        subscribeTo(workspace_, {.ids = {cinterface::Tid::of(scope.site, {scope.device, scope.signal, scope.number})}});
        emit workspace_.pageWanted("live");
    });
    values->setToolTip(
        Tr::tr("While we are logged in as the upper SC, subscribes to the chosen site, device or point"));
    const auto enable = [=, this] {
        values->setEnabled(workspace_.session().instruments().upper.online() && !tree_->scope().site.isEmpty());
    };
    connect(tree_, &DatabaseTree::chosen, this, enable);
    connect(&workspace_.session(), &SessionHandle::instrumentsChanged, this, enable);
    return makeRow({listing_, makeButton(Tr::tr("Refresh"), "databaseRefresh", this, [this] { list(0); }), values,
                    nullptr, makeButton(Tr::tr("Audit the database"), "auditDatabase", this, [this] { audit(); }),
                    makeButton(Tr::tr("Compare with the unit"), "compareDatabase", this, [this] { compare(); })});
}

void DatabaseTab::suggest(const Address& address) {
    waiting_ = address;
    if (isVisible()) showEvent(nullptr);
}

void DatabaseTab::showEvent(QShowEvent*) {
    if (!waiting_) return;
    address_->setText(waiting_->toString());
    password_->setText(waiting_->password);
    open(*std::exchange(waiting_, std::nullopt));
}

void DatabaseTab::open(const Address& address) {
    if (running_) *running_ = true;
    cancel_->show();
    running_ = readDatabase(
        address, this, [](Connection&) { return Result<>(); },
        [=, this](const Result<>& opened) {
            cancel_->hide();
            if (!opened) return workspace_.fail(opened.error());
            emit workspace_.settled();
            remember(workspace_, "database", {{"address", address.toString()}});
            if (!workspace_.session().isDemo()) workspace_.draft().database = address;
            open_ = address;
            typedSites_.clear();
            empty_->hide();
            body_->show();
            tree_->open(address);
            site_->setText(workspace_.session().site().siteId());
            passOnTypes();
        });
}

void DatabaseTab::passOnTypes() {
    SessionHandle& session = workspace_.session();
    const UpperStatus& upper = session.instruments().upper;
    const std::optional<Address>& address = open_ ? open_ : waiting_;
    if (!upper.online() || !address) return typedSites_.clear();
    for (const Subscription& subscription : upper.subscriptions) {
        for (const cinterface::Tid& id : subscription.ids) {
            if (typedSites_.contains(id.site)) continue;
            typedSites_ << id.site;
            readDatabase(
                *address, this, [site = id.site](Connection& database) { return typesOf(database, site); },
                [&session](const Result<QHash<PointKey, int>>& types) {
                    if (types) command::learnPointTypes(session, *types);
                });
        }
    }
}

template <typename Job, typename Show>
void DatabaseTab::read(Job job, Show show) {
    *running_ = true;
    cancel_->show();
    summary_->setText(Tr::tr("Reading the database…"));
    running_ = readDatabase(*open_, this, job, [=, this](const auto& result) {
        cancel_->hide();
        result ? show(*result) : showTable({}, {{QString(), 100, true}}, 0, {})->setEmptyText(result.error());
    });
}

TablePanel* DatabaseTab::showTable(const QString& summary, std::vector<TableColumn> columns, size_t rows,
                                   ComputedModel::Cells cells) {
    auto* model = new ComputedModel(nullptr, std::move(columns), rows, std::move(cells));
    delete std::exchange(table_, new TablePanel(model, "databaseRows"));
    model->setParent(table_);
    results_->addWidget(table_, 1);
    summary_->setText(summary);
    return table_;
}

void DatabaseTab::list(qint64 page) {
    const Listing& listing = listings()[static_cast<size_t>(listing_->currentIndex())];
    const auto job = [table = listing.table, scope = tree_->scope(), page](Connection& database) {
        Result<scdb::Page> found = browse(database, table, scope, page * kPageSize, kPageSize);
        if (found) addNames(database, found->rows);
        return found;
    };
    read(job, [this, &listing, page, place = tree_->currentItem()->text(0)](const scdb::Page& found) {
        std::vector<TableColumn> columns;
        for (const char* name : listing.chief)
            columns.push_back(headerOf(listing.column(name), name == listing.chief.back()));
        TablePanel* table =
            showTable(place + " · " + Tr::tr(listing.label) +
                          (page > 0 || found.more ? " · " + Tr::tr("Page %1").arg(page + 1) : QString()),
                      columns, found.rows.size(), [&listing, rows = found.rows](size_t row, int column) {
                          return cellOf(rows[row], listing.column(listing.chief[static_cast<size_t>(column)]));
                      });
        table->setEmptyText(Tr::tr("There are no such rows."));
        if (page > 0)
            table->addTool(makeButton(Tr::tr("Previous page"), "previousPage", this, [=, this] { list(page - 1); }));
        if (found.more)
            table->addTool(makeButton(Tr::tr("Next page"), "nextPage", this, [=, this] { list(page + 1); }));
    });
}

void DatabaseTab::audit() {
    const QString site = tree_->scope().site;
    read([site](Connection& database) { return scdb::audit(database, site); },
         [=, this](const Findings& findings) {
             const auto cell = [findings](size_t row, int column) -> TableCell {
                 const Finding& f = findings[row];
                 if (column == 0)
                     return {.value = severityLabel(f.severity()),
                             .color = color(toneOf(f.severity())),
                             .icon = iconOf(f.severity())};
                 const QString text = QStringList{f.text(), f.advice(), f.clause()}.at(column - 1);
                 return {.value = text, .toolTip = text};
             };
             TablePanel* table =
                 showTable(site.isEmpty() ? Tr::tr("Audit of the whole database")
                                          : Tr::tr("Audit of the tables, and of site %1's rows").arg(site),
                           {{Tr::tr("Severity"), 90},
                            {Tr::tr("Finding"), 430},
                            {Tr::tr("What to do"), 200, true},
                            {Tr::tr("Clause"), 90}},
                           findings.size(), cell);
             table->setEmptyText(Tr::tr("The audit found nothing wrong."));
             table->view()->setWordWrap(true);
             table->view()->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
         });
}

void DatabaseTab::compare() {
    const SessionHandle& session = workspace_.session();
    const QString site = tree_->scope().site.isEmpty() ? site_->text().trimmed() : tree_->scope().site;
    read(
        [unit = session.site(), site, devices = session.profile().devices](Connection& database) {
            return checkArrival(database, unit, site, devices);
        },
        [this](const Arrival& arrival) {
            std::vector<TableColumn> columns;
            for (const int width : {150, 75, 180, 145, 145, 130, 75, 60})
                columns.push_back({Arrival::headers().at(std::ssize(columns)), width, columns.size() == 2});
            showTable(arrival.summary(), columns, arrival.gaps.size(), [rows = arrival.rows()](size_t row, int column) {
                return TableCell{.value = rows[row][static_cast<size_t>(column)],
                                 .icon = column == 0 ? std::optional(Icon::Warning) : std::nullopt};
            })->setEmptyText(Tr::tr("The database has them all."));
        });
}

}  // namespace fsuscope::ui
