#include "ui/common/table_model.h"

#include <QApplication>

#include "core/base/text.h"
#include "ui/common/widgets.h"

namespace fsuscope::ui {
namespace {

QString shownText(const TableCell& cell) {
    return singleLine(cell.text.isEmpty() ? sheet::textOf(cell.value) : cell.text);
}

}  // namespace

TableCell messageLink(qint64 message) {
    if (message == 0) return {};
    return {.value = static_cast<double>(message),
            .text = '#' + QString::number(message),
            .color = color(Tone::Accent),
            .toolTip = Tr::tr("Show the message that carried it"),
            .message = message};
}

TableModel::TableModel(QObject* parent, std::vector<TableColumn> columns)
    : QAbstractTableModel(parent), columns_(std::move(columns)) {
    // Views repaint their cells anyway, and dataChanged() would overwrite what is being typed into one.
    onAppearanceChange(this, [this] {
        if (columnCount() > 0) emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    });
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) return {};
    const TableColumn& column = columns_[static_cast<size_t>(section)];
    if (role == Qt::TextAlignmentRole)
        return int((column.alignRight ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    return role == Qt::DisplayRole ? column.header.toString() : QVariant();
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    if (role == Qt::TextAlignmentRole) return headerData(index.column(), Qt::Horizontal, role);
    const TableCell c = cell(index.row(), index.column());
    switch (role) {
        case Qt::DisplayRole: return shownText(c);
        case Qt::EditRole: return shownText({c.value});
        case Qt::ToolTipRole:
            return plainToolTip(c.toolTip.isEmpty() && shownText(c).size() > 12 ? shownText(c) : c.toolTip);
        case Qt::ForegroundRole: return c.color.isValid() ? c.color : QVariant();
        case Qt::BackgroundRole: return c.background.isValid() ? c.background : QVariant();
        case Qt::DecorationRole:
            return c.icon ? icon(*c.icon, c.color.isValid() ? c.color : color(Tone::Muted)) : QVariant();
        case Qt::CheckStateRole: return c.checked ? QVariant(*c.checked ? Qt::Checked : Qt::Unchecked) : QVariant();
        case Qt::FontRole: {
            if (!c.bold && !c.message) return {};
            QFont font = QApplication::font();
            font.setBold(c.bold);
            font.setUnderline(c.message != 0);
            return font;
        }
        case OrderRole:
            if (c.order.isValid()) return c.order;
            return std::holds_alternative<double>(c.value) ? QVariant(std::get<double>(c.value)) : shownText(c);
        case MessageRole: return c.message;
        default: return {};
    }
}

void TableModel::setRowCount(size_t rows) {
    const int count = static_cast<int>(rows);
    if (count == rows_) return;
    const bool grows = count > rows_;
    grows ? beginInsertRows({}, rows_, count - 1) : beginRemoveRows({}, count, rows_ - 1);
    rows_ = count;
    grows ? endInsertRows() : endRemoveRows();
}

void TableModel::dropRow(int row, const std::function<void()>& erase) {
    beginRemoveRows({}, row, row);
    erase();
    --rows_;
    endRemoveRows();
}

void TableModel::allChanged() {
    if (rows_ > 0) emit dataChanged(index(0, 0), index(rows_ - 1, columnCount() - 1));
}

}  // namespace fsuscope::ui
