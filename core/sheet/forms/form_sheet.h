#pragma once

#include "core/sheet/forms/placeholders.h"
#include "core/sheet/forms/row_shift.h"

namespace fsuscope::sheet {

/// What the sheets of one workbook share.
struct FormBook {
    Placeholders& placeholders;
    std::vector<pugi::xml_node> strings{};
    std::vector<pugi::xml_node> styles{};  ///< Of cells.
    std::vector<pugi::xml_node> fonts{};
};

/// The cells of one sheet of a form. It throws a Refusal.
class FormSheet {
public:
    /// Finds the rows that repeat.
    FormSheet(pugi::xml_node root, FormBook& book);

    const RowShift& shift() const { return shift_; }
    /// Repeats the rows and fills them in. `shifts` has every sheet's, and this one's under no name.
    void fill(const RowShifts& shifts);

private:
    void numberCells();
    void unshareFormulas();
    void findRepeats();
    pugi::xml_node textOfCell(pugi::xml_node cell) const;
    void fillRow(pugi::xml_node row, int original, RowCopy copy, const RowShifts& shifts);
    QString fillCell(pugi::xml_node cell, size_t item);
    void makeRoom(pugi::xml_node row, pugi::xml_node cell, const Range& place, const QString& text) const;
    void repeatMerges();

    pugi::xml_node root_;
    FormBook& book_;
    std::map<int, pugi::xml_node> rows_;
    std::map<std::pair<int, int>, Range> merges_;  ///< By their first cell's row and column.
    std::map<int, double> widths_;                 ///< Each holds from its column to the next one's.
    RowShift shift_;
};

}  // namespace fsuscope::sheet
