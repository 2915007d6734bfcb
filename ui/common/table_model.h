#pragma once

#include <QAbstractTableModel>
#include <QColor>
#include <functional>

#include "core/sheet/sheet_writer.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"

namespace fsuscope::ui {

/// One cell, with all that views, sorting and export ask of it.
struct TableCell {
    sheet::Cell value{};  ///< What is copied and exported.
    QString text{};       ///< What is shown, where that is not the value.
    QVariant order{};     ///< What it sorts by, where that is not the value.
    QColor color{};
    QColor background{};
    std::optional<Icon> icon{};
    bool bold = false;
    std::optional<bool> checked{};
    QString toolTip{};
    qint64 message = 0;  ///< Makes the cell a link to that message.
};

TableCell messageLink(qint64 message);

struct TableColumn {
    Text header{};
    int width = 100;
    bool stretches = false;
    bool alignRight = false;
};

/// A table whose cells are worked out when they are asked for, and so in the language and theme of the moment.
class TableModel : public QAbstractTableModel {
public:
    enum DataRole { OrderRole = Qt::UserRole, MessageRole };

    TableModel(QObject* parent, std::vector<TableColumn> columns);

    virtual TableCell cell(int row, int column) const = 0;
    const std::vector<TableColumn>& columns() const { return columns_; }

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(columns_.size());
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;

protected:
    /// Rows come and go at the end, without a reset, so that the selection and the scroll position stay.
    void setRowCount(size_t rows);
    /// `erase` removes the row from the subclass's own data.
    void dropRow(int row, const std::function<void()>& erase);
    void allChanged();

private:
    std::vector<TableColumn> columns_;
    int rows_ = 0;
};

/// A table whose cells a function gives.
class ComputedModel : public TableModel {
public:
    using Cells = std::function<TableCell(size_t row, int column)>;

    ComputedModel(QObject* parent, std::vector<TableColumn> columns, size_t rows, Cells cells)
        : TableModel(parent, std::move(columns)), cells_(std::move(cells)) {
        setRowCount(rows);
    }

    TableCell cell(int row, int column) const override { return cells_(static_cast<size_t>(row), column); }
    using TableModel::allChanged;
    using TableModel::setRowCount;

private:
    Cells cells_;
};

}  // namespace fsuscope::ui
