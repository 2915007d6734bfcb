#include "ui/common/table_panel.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>
#include <algorithm>

#include "ui/common/containers.h"
#include "ui/common/dialogs.h"

namespace fsuscope::ui {
namespace {

/// Keeps a right-aligned number clear of the next column. A style sheet's padding would hide the cells' backgrounds.
class PaddedNumbers : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (option->displayAlignment.testFlag(Qt::AlignRight)) option->text += QChar::Nbsp;
    }
};

/// The column's width, which for a stretching column is its minimum.
int widthOf(const TableColumn& column) {
    const int title = QFontMetrics(QApplication::font()).horizontalAdvance(column.header.toString()) + 20;
    return std::max(zoomed(column.stretches ? std::min(column.width, 110) : column.width), title);
}

/// A stretching column takes what the others leave. Where that is too little to read, the table scrolls instead.
void stretchWhereThereIsRoom(QHeaderView* header, const std::vector<TableColumn>& columns) {
    std::vector<std::pair<int, TableColumn>> stretching;
    for (int i = 0; const TableColumn& column : columns) {
        if (column.stretches) stretching.emplace_back(i, column);
        ++i;
    }
    for (const auto& each : stretching) header->setSectionResizeMode(each.first, QHeaderView::Stretch);
    const auto fit = [header, stretching] {
        int room = header->viewport()->width() - header->length();
        for (const auto& [section, column] : stretching) room += header->sectionSize(section) - widthOf(column);
        const auto mode = room >= 0 ? QHeaderView::Stretch : QHeaderView::Interactive;
        for (const auto& [section, column] : stretching) {
            if (header->sectionResizeMode(section) == mode) continue;
            header->setSectionResizeMode(section, mode);
            if (room < 0) header->resizeSection(section, widthOf(column));
        }
    };
    QObject::connect(header, &QHeaderView::geometriesChanged, header, fit, Qt::QueuedConnection);
    QObject::connect(header, &QHeaderView::sectionResized, header, fit, Qt::QueuedConnection);
}

}  // namespace

class TablePanel::Filter : public QSortFilterProxyModel {
public:
    using QSortFilterProxyModel::invalidateRowsFilter;

    Filter(TableModel* model, QObject* parent) : QSortFilterProxyModel(parent) {
        // Before the proxy's own connections, so that it never sorts by an old key.
        connect(model, &TableModel::dataChanged, this, [this](const QModelIndex& first, const QModelIndex& last) {
            if (sortColumn() < first.column() || sortColumn() > last.column()) return;
            for (int row = first.row(); row <= last.row() && row < keys_.size(); ++row) keys_[row].clear();
        });
        connect(model, &TableModel::rowsRemoved, this, [this] { keys_.clear(); });
        connect(model, &TableModel::modelReset, this, [this] { keys_.clear(); });
        setSourceModel(model);
        setSortRole(TableModel::OrderRole);
        onAppearanceChange(this, [this] {
            keys_.clear();
            if (sortColumn() >= 0 || !words.isEmpty()) invalidate();
        });
    }

    void sort(int column, Qt::SortOrder order) override {
        keys_.clear();
        QSortFilterProxyModel::sort(column, order);
    }

    QStringList words;
    std::function<bool(int)> keeps;

protected:
    bool filterAcceptsRow(int row, const QModelIndex&) const override {
        if (keeps && !keeps(row)) return false;
        if (words.isEmpty()) return true;
        QString text;
        for (int column = 0; column < sourceModel()->columnCount(); ++column)
            text += sourceModel()->index(row, column).data().toString() + '\n';
        return std::ranges::all_of(words,
                                   [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    }

    // Numbers before text, since a column may hold both.
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override {
        const QVariant a = keyOf(left);
        const QVariant b = keyOf(right);
        const bool aText = a.typeId() == QMetaType::QString;
        const bool bText = b.typeId() == QMetaType::QString;
        if (aText != bText) return bText;
        return aText ? a.toString().localeAwareCompare(b.toString()) < 0 : a.toDouble() < b.toDouble();
    }

private:
    QVariant keyOf(const QModelIndex& index) const {
        if (index.row() >= keys_.size()) keys_.resize(sourceModel()->rowCount());
        QVariant& key = keys_[index.row()];
        if (!key.isValid()) key = index.data(TableModel::OrderRole);
        return key;
    }

    mutable QVariantList keys_;  ///< By row, as far as they have been asked for.
};

TablePanel::TablePanel(TableModel* model, const char* name, bool ownOrder)
    : model_(model),
      view_(new QTableView),
      search_(makeSearchBox("search", Text::tr("Search"))),
      count_(makeLabel({}, Look::Muted)),
      empty_(makeParagraph({}, Look::Muted, "empty")) {
    setObjectName(name);
    if (!ownOrder) {
        filter_ = new Filter(model, this);
        connect(search_, &QLineEdit::textChanged, this, [this](const QString& text) {
            filter_->words = text.simplified().split(' ', Qt::SkipEmptyParts);
            filter_->invalidateRowsFilter();
            showCount();
        });
    }
    view_->setModel(filter_ ? static_cast<QAbstractItemModel*>(filter_) : model);
    view_->setSelectionBehavior(QAbstractItemView::SelectRows);
    view_->setItemDelegate(new PaddedNumbers(view_));
    view_->setAlternatingRowColors(true);
    view_->setShowGrid(false);
    view_->setWordWrap(false);
    view_->setTabKeyNavigation(false);
    view_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view_->verticalHeader()->hide();
    followAppearance(this, [this] { view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9); });
    setUpColumns();
    connect(view_, &QTableView::clicked, this, [this](const QModelIndex& index) {
        if (const qint64 message = index.data(TableModel::MessageRole).toLongLong())
            emit messageWanted(message, modelRow(index));
    });
    view_->setContextMenuPolicy(Qt::ActionsContextMenu);
    makeAction(view_, Text::tr("Copy with headers"), QKeySequence::Copy, this, [this] {
        copySelection();
    })->setShortcutContext(Qt::WidgetShortcut);

    empty_->setAlignment(Qt::AlignCenter);
    empty_->setAttribute(Qt::WA_TransparentForMouseEvents);
    makeColumn(view_->viewport(), 30)->addWidget(empty_);
    search_->setFixedWidth(200);
    tools_ = makeRow({search_, nullptr, count_, makeButton(Text::tr("Export…"), "export", this, [this] {
                          filter_ ? exportShown() : emit exportWanted();
                      })});
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(tools_);
    column->addWidget(view_);
    connect(view_->model(), &QAbstractItemModel::rowsInserted, this, &TablePanel::showCount);
    connect(view_->model(), &QAbstractItemModel::rowsRemoved, this, &TablePanel::showCount);
    connect(view_->model(), &QAbstractItemModel::modelReset, this, &TablePanel::showCount);
    followAppearance(this, &TablePanel::showCount);
}

void TablePanel::setUpColumns() {
    QHeaderView* header = view_->horizontalHeader();
    header->setHighlightSections(false);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorClearable(true);
    view_->setSortingEnabled(true);
    keepColumnWidths(
        header, [columns = model_->columns()](int column) { return widthOf(columns.at(static_cast<size_t>(column))); });
    stretchWhereThereIsRoom(header, model_->columns());
}

void TablePanel::addTool(QWidget* tool, Place place) {
    tools_->insertWidget(place == Place::Start    ? tools_->indexOf(search_)
                         : place == Place::Middle ? tools_->indexOf(count_) - 1
                                                  : -1,
                         tool);
}

void TablePanel::addLine(QWidget* line) {
    auto* column = static_cast<QVBoxLayout*>(layout());
    column->insertWidget(column->indexOf(view_), line);
}

void TablePanel::widenSearch() {
    search_->setMaximumWidth(QWIDGETSIZE_MAX);
    search_->setMinimumWidth(150);
    tools_->setStretch(tools_->indexOf(count_) - 1, 0);
    tools_->setStretchFactor(search_, 1);
}

void TablePanel::setUnfinished(const Text& state) {
    unfinished_ = state;
    showCount();
}

void TablePanel::setEmptyText(const Text& text) {
    emptyText_ = text;
    showCount();
}

void TablePanel::setRowFilter(std::function<bool(int)> keeps) {
    filter_->keeps = std::move(keeps);
    filter_->invalidateRowsFilter();
    showCount();
}

void TablePanel::showCount() {
    const int shown = view_->model()->rowCount();
    const QString state = unfinished_.toString();
    count_->setText(Tr::tr("Rows: %1").arg(shown) + (state.isEmpty() ? QString() : " · " + state));
    empty_->setText(!state.isEmpty()            ? state
                    : search_->text().isEmpty() ? emptyText_.toString()
                                                : Tr::tr("Nothing matches the search."));
    empty_->setVisible(shown == 0);
}

int TablePanel::modelRow(const QModelIndex& shown) const {
    return filter_ ? filter_->mapToSource(shown).row() : shown.row();
}

std::vector<int> TablePanel::selectedRows() const {
    std::vector<int> rows;
    for (const QItemSelectionRange& range : view_->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) rows.push_back(row);
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    for (int& row : rows) row = modelRow(view_->model()->index(row, 0));
    return rows;
}

void TablePanel::reveal(int row) {
    if (!filter_->mapFromSource(model_->index(row, 0)).isValid()) search_->clear();
    view_->setCurrentIndex(filter_->mapFromSource(model_->index(row, 0)));
    view_->scrollTo(view_->currentIndex());
}

QStringList TablePanel::headers() const {
    QStringList all;
    for (const TableColumn& column : model_->columns()) all << column.header.toString();
    return all;
}

sheet::Row TablePanel::cellsOf(int row) const {
    sheet::Row cells;
    for (int column = 0; column < model_->columnCount(); ++column) cells.push_back(model_->cell(row, column).value);
    return cells;
}

void TablePanel::copySelection() const {
    const QStringList names = headers();
    QString text = sheet::delimitedLine({names.begin(), names.end()}, '\t') + '\n';
    for (const int row : selectedRows()) text += sheet::delimitedLine(cellsOf(row), '\t') + '\n';
    QApplication::clipboard()->setText(text);
}

void TablePanel::exportShown() {
    chooseFileToSave(this, objectName(), tableFilters(), [this](const QString& path) {
        std::vector<sheet::Row> rows;
        for (int row = 0; row < filter_->rowCount(); ++row) rows.push_back(cellsOf(modelRow(filter_->index(row, 0))));
        runLongTask(this, Tr::tr("Export"), [path, names = headers(), rows = std::move(rows)](Progress&) {
            return sheet::writeTable(path, names, rows, OutputGuard::confirmed());
        });
    });
}

}  // namespace fsuscope::ui
