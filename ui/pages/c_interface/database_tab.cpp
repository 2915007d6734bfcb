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
    const bool wide = column.type == Column::Type::Time || column.type == Column::Type::Words ||
                      std::string_view(column.name).ends_with("Time");
    const bool number = column.type == Column::Type::Real || column.name == std::string_view("AlarmLevel");
    return {Text::tr(column.label),
            column.name == std::string_view("ModifyType") || column.name == std::string_view("LocateNeStatus") ? 190
            : wide                                                                                             ? 155
            : number                                                                                           ? 80
            : column.size == 3 || column.name == std::string_view("SignalID")                                  ? 100
                                                                                                               : 130,
            last, column.type == Column::Type::Real};
}

TableCell cellOf(const Row& row, const Column& column) {
    TableCell cell{cellIn(row, column.name), wordsIn(row, column)};
    if (column.name == std::string_view("DeviceName")) cell.toolTip = textIn(row, "DeviceID");
    if (column.name != std::string_view("AlarmLevel")) return cell;
    const int level = textIn(row, column.name).toInt();
    if (level == 0) cell.text = "–";
    if (level >= 1 && level <= 4) return {.value = cell.value, .text = levelLabel(level), .color = levelColor(level)};
    return cell;
}

}  // namespace

DatabaseTab::DatabaseTab(SessionHandle& session, Profiles& profiles, Notices& notices, Navigator& navigator,
                         const InstrumentLinks& links)
    : session_(session),
      profiles_(profiles),
      notices_(notices),
      navigator_(navigator),
      links_(links),
      waiting_(profiles.draft().database),
      address_(
          makeEdit("databaseAddress",
                   Text::tr("A SQLite file, mysql://USER@HOST/NAME, postgresql://USER@HOST/NAME or odbc:USER@SOURCE"))),
      password_(makeEdit("databasePassword", Text::tr("Password"))),
      site_(makeSearchBox("databaseSite", Text::tr("Go to a site's ID"))),
      tree_(new DatabaseTree),
      listing_(new QComboBox),
      summary_(makeParagraph({}, Look::Plain, "databaseSummary")),
      empty_(makeParagraph(Text::tr("Open the lower SC's intermediate database to browse it, audit it, and see whether "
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
    connect(tree_, &DatabaseTree::failed, &notices, &Notices::fail);
    connect(site_, &QLineEdit::returnPressed, this, [this] { tree_->goToSite(site_->text().trimmed()); });
    connect(&session, &SessionHandle::instrumentsChanged, this, &DatabaseTab::passOnTypes);
}

QLayout* DatabaseTab::makeOpenBar() {
    address_->setText(links_.remembered("database")["address"].toString());
    password_->setEchoMode(QLineEdit::Password);
    setZoomedWidth(password_, 140);
    QPushButton* button = primary(makeButton(Text::tr("Open to read"), "openDatabase", this, [this] {
        Result<Address> address = Address::parse(address_->text());
        if (!address) return notices_.fail(address.error());
        address->password = password_->text();
        open(*address);
    }));
    for (QLineEdit* edit : {address_, password_}) connect(edit, &QLineEdit::returnPressed, button, &QPushButton::click);
    cancel_ = makeButton(Text::tr("Cancel"), "cancelDatabase", this, [this] {
        *running_ = true;
        cancel_->hide();
        bindText(summary_, Text::of(&Finding::text, makeFinding(finding::kPortCancelled)));
    });
    cancel_->hide();
    QPushButton* file = makeButton(Text::tr("A file…"), "chooseDatabase", this, [=, this] {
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
    bindAccessibleName(listing_, Text::tr("What to list, or audit"));
    for (const Listing& listing : listings()) addItem(listing_, Text::tr(listing.label));
    listing_->setCurrentIndex(
        static_cast<int>(std::ranges::find(listings(), Table::ActiveAlarm, &Listing::table) - listings().begin()));
    connect(listing_, &QComboBox::activated, this, [this] { list(0); });
    QPushButton* values = makeButton(Text::tr("Ask for its values"), "databaseSubscribe", this, [this] {
        const Scope scope = tree_->scope();
        subscribeTo(links_, {.ids = {cinterface::Tid::of(scope.site, {scope.device, scope.signal, scope.number})}});
        navigator_.show(pages::kLive);
    });
    bindToolTip(values,
                Text::tr("While we are logged in as the upper SC, subscribes to the chosen site, device or point"));
    const auto enable = [=, this] {
        values->setEnabled(session_.instruments().upper.online() && !tree_->scope().site.isEmpty());
    };
    connect(tree_, &DatabaseTree::chosen, this, enable);
    connect(&session_, &SessionHandle::instrumentsChanged, this, enable);
    return makeRow({listing_, makeButton(Text::tr("Refresh"), "databaseRefresh", this, [this] { list(0); }), values,
                    nullptr, makeButton(Text::tr("Audit the database"), "auditDatabase", this, [this] { audit(); }),
                    makeButton(Text::tr("Compare with the unit"), "compareDatabase", this, [this] { compare(); })});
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
            if (!opened) return notices_.fail(opened.error());
            notices_.clearFailure();
            links_.remember("database", {{"address", address.toString()}});
            if (!session_.isDemo()) profiles_.draft().database = address;
            open_ = address;
            typedSites_.clear();
            empty_->hide();
            body_->show();
            tree_->open(address);
            site_->setText(session_.site().siteId());
            passOnTypes();
        });
}

void DatabaseTab::passOnTypes() {
    const UpperStatus& upper = session_.instruments().upper;
    const std::optional<Address>& address = open_ ? open_ : waiting_;
    if (!upper.online() || !address) return typedSites_.clear();
    for (const Subscription& subscription : upper.subscriptions) {
        for (const cinterface::Tid& id : subscription.ids) {
            if (typedSites_.contains(id.site)) continue;
            typedSites_ << id.site;
            readDatabase(
                *address, this, [site = id.site](Connection& database) { return typesOf(database, site); },
                [this](const Result<QHash<PointKey, int>>& types) {
                    if (types) command::learnPointTypes(session_, *types);
                });
        }
    }
}

template <typename Job, typename Show>
void DatabaseTab::read(Job job, Show show) {
    *running_ = true;
    cancel_->show();
    bindText(summary_, Text::tr("Reading the database…"));
    running_ = readDatabase(*open_, this, job, [=, this](const auto& result) {
        cancel_->hide();
        result ? show(*result) : showTable({}, {{QString(), 100, true}}, 0, {})->setEmptyText(result.error());
    });
}

TablePanel* DatabaseTab::showTable(const Text& summary, std::vector<TableColumn> columns, size_t rows,
                                   ComputedModel::Cells cells) {
    auto* model = new ComputedModel(nullptr, std::move(columns), rows, std::move(cells));
    delete std::exchange(table_, new TablePanel(model, "databaseRows"));
    model->setParent(table_);
    results_->addWidget(table_, 1);
    bindText(summary_, summary);
    return table_;
}

void DatabaseTab::list(qint64 page) {
    const Listing& listing = listings()[static_cast<size_t>(listing_->currentIndex())];
    const auto job = [table = listing.table, scope = tree_->scope(), page](Connection& database) {
        Result<scdb::Page> found = browse(database, table, scope, page * kPageSize, kPageSize);
        if (found) addNames(database, found->rows);
        return found;
    };
    read(job, [this, &listing, page, place = tree_->place()](const scdb::Page& found) {
        std::vector<TableColumn> columns;
        for (const char* name : listing.chief)
            columns.push_back(headerOf(listing.column(name), name == listing.chief.back()));
        TablePanel* table =
            showTable(place + " · " + Text::tr(listing.label) +
                          (page > 0 || found.more ? " · " + Text::tr("Page %1").arg(page + 1) : QString()),
                      columns, found.rows.size(), [&listing, rows = found.rows](size_t row, int column) {
                          return cellOf(rows[row], listing.column(listing.chief[static_cast<size_t>(column)]));
                      });
        table->setEmptyText(Text::tr("There are no such rows."));
        if (page > 0)
            table->addTool(makeButton(Text::tr("Previous page"), "previousPage", this, [=, this] { list(page - 1); }));
        if (found.more)
            table->addTool(makeButton(Text::tr("Next page"), "nextPage", this, [=, this] { list(page + 1); }));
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
                 showTable(site.isEmpty() ? Text::tr("Audit of the whole database")
                                          : Text::tr("Audit of the tables, and of site %1's rows").arg(site),
                           {{Text::tr("Severity"), 90},
                            {Text::tr("Finding"), 430},
                            {Text::tr("What to do"), 200, true},
                            {Text::tr("Clause"), 90}},
                           findings.size(), cell);
             table->setEmptyText(Text::tr("The audit found nothing wrong."));
             table->view()->setWordWrap(true);
             table->view()->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
         });
}

void DatabaseTab::compare() {
    const QString site = tree_->scope().site.isEmpty() ? site_->text().trimmed() : tree_->scope().site;
    read(
        [unit = session_.site(), site, devices = session_.profile().devices](Connection& database) {
            return checkArrival(database, unit, site, devices);
        },
        [this](const Arrival& arrival) {
            std::vector<TableColumn> columns;
            for (const int width : {150, 75, 180, 145, 145, 130, 75, 60})
                columns.push_back(
                    {[i = std::ssize(columns)] { return Arrival::headers().at(i); }, width, columns.size() == 2});
            showTable(Text::of(&Arrival::summary, arrival), columns, arrival.gaps.size(),
                      [arrival](size_t row, int column) {
                          return TableCell{
                              .value = Arrival{.gaps = {arrival.gaps[row]}}.rows().front()[static_cast<size_t>(column)],
                              .icon = column == 0 ? std::optional(Icon::Warning) : std::nullopt};
                      })
                ->setEmptyText(Text::tr("The database has them all."));
        });
}

}  // namespace fsuscope::ui
