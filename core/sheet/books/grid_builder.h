#pragma once

#include "core/sheet/grid.h"

namespace fsuscope::sheet {

/// Columns count from 0 and rows from 1. The last of each is included.
struct Range {
    qint64 left, top, right, bottom;

    static Range at(qint64 column, qint64 row, qint64 columns = 1, qint64 rows = 1) {
        return {column, row, column + columns - 1, row + rows - 1};
    }
};

/// (column from 0, row) of "B7".
std::pair<int, int> placeOf(QStringView name);
/// Of "B7:C9".
Range rangeOf(const QString& name);

/// Collects a workbook's cells, sheet by sheet, under the limits that hold for every format.
class GridBuilder {
public:
    void beginSheet(const QString& name, bool hidden);
    /// Empty cells cost nothing, however many.
    void put(const Range& range, const SourceCell& cell);
    void put(qint64 column, qint64 row, const SourceCell& cell) { put(Range::at(column, row), cell); }
    void noteHiddenRow() { grids_.back().hidesRows = true; }
    void merge(const Range& range);
    /// Only the first cell of an array has the formula. If it has no sound result, nor have the others.
    void addArray(const Range& range);
    void endSheet();

    std::vector<Grid> take() { return std::move(grids_); }

private:
    void spend(qint64 cells);
    void set(std::vector<SourceCell>& row, qint64 column, const SourceCell& cell);
    SourceCell firstOf(const Range& range) const;
    /// In the rows that have anything.
    void spread(const Range& range, const SourceCell& cell);

    std::vector<Grid> grids_;
    std::vector<Range> merges_;
    std::vector<Range> arrays_;
    qint64 cells_ = 0;
    qint64 rows_ = 0;
    qint64 characters_ = 0;
};

}  // namespace fsuscope::sheet
