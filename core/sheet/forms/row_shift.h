#pragma once

#include <QHash>
#include <map>

#include "core/sheet/books/grid_builder.h"

namespace fsuscope::sheet {

/// Where a sheet's rows go once some of them are repeated. Rows count from 1.
class RowShift {
public:
    /// Rows that are repeated together.
    struct Block {
        int top = 0;
        int bottom = 0;
        int count = 1;
        int before = 0;  ///< How many rows the blocks above it have added.

        int height() const { return bottom - top + 1; }
    };

    /// From the top down. It refuses more rows than a sheet can have.
    void add(int top, int bottom, size_t count);
    bool isEmpty() const { return blocks_.empty(); }
    const Block* blockAt(int row) const;
    /// Where the row's first copy goes.
    int first(int row) const;
    /// Where a range that ends at this row now ends: it takes in the copies.
    int last(int row) const;

private:
    std::map<int, Block> blocks_;  ///< By their tops.
};

/// By the sheet's name in lower case. The sheet that a formula is on has no name.
using RowShifts = QHash<QString, RowShift>;

/// The copy of a repeated row that a formula is in. It refers to its own copy of the block's cells.
struct RowCopy {
    const RowShift::Block* block = nullptr;
    int item = 0;
};

/// A formula, or a list of ranges, with its references following their cells. With `spreads`, one cell of a repeated
/// row stands for all its copies.
QString shiftReferences(const QString& formula, const RowShifts& shifts, RowCopy copy = {}, bool spreads = false);
/// As when the formula is copied to another cell: what has no $ moves along.
QString moveReferences(const QString& formula, int columns, int rows);

}  // namespace fsuscope::sheet
