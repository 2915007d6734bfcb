#pragma once

#include <QTableView>

#include "ui/common/table_model.h"
#include "ui/common/widgets.h"

namespace fsuscope::ui {

/// A table that sorts, filters, copies with its headers and exports, and says what to do while it is empty.
class TablePanel : public QWidget {
    Q_OBJECT

public:
    /// With `ownOrder`, the model sorts and filters itself, and the owner exports it: its rows are not all in memory.
    TablePanel(TableModel* model, const char* name, bool ownOrder = false);

    QTableView* view() const { return view_; }
    QLineEdit* searchBox() const { return search_; }
    /// Puts a widget into the row above the table: before the search box, after it, or at the far end.
    enum class Place { Start, Middle, End };
    void addTool(QWidget* tool, Place place = Place::Middle);
    /// Puts a widget between that row and the table.
    void addLine(QWidget* line);
    /// Gives the search box all the room that the tools leave.
    void widenSearch();

    /// Says why more rows may belong here than are shown. An empty text says that they are all there.
    void setUnfinished(const Text& state);
    void setEmptyText(const Text& text);
    /// By the model's row. Call it again when its answers change.
    void setRowFilter(std::function<bool(int)> keeps);
    int modelRow(const QModelIndex& shown) const;
    std::vector<int> selectedRows() const;
    /// Scrolls to the model's row, clearing a search that hides it.
    void reveal(int row);

signals:
    /// A link was clicked in this row of the model.
    void messageWanted(qint64 message, int row);
    void exportWanted();

private:
    class Filter;

    void setUpColumns();
    QStringList headers() const;
    sheet::Row cellsOf(int row) const;
    void copySelection() const;
    void exportShown();
    void showCount();

    TableModel* model_;
    Filter* filter_ = nullptr;
    QTableView* view_;
    QLineEdit* search_;
    QLabel* count_;
    QLabel* empty_;
    QHBoxLayout* tools_;
    Text emptyText_;
    Text unfinished_;
};

}  // namespace fsuscope::ui
