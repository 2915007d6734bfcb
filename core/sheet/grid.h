#pragma once

#include <QString>
#include <map>
#include <vector>

#include "core/base/result.h"

/// Spreadsheets as cells of text, before anything knows what they mean.
namespace fsuscope::sheet {

inline constexpr qint64 kMostCells = 5'000'000;
inline constexpr qint64 kMostRows = 1'048'576;  ///< As in a spreadsheet.

struct SourceCell {
    QString text{};
    bool unreadable = false;  ///< An error value, or a formula whose saved result cannot be relied on.
    int merge = 0;            ///< The same for all the cells of one merged range.
    bool number = false;      ///< A workbook has it as a number, so that its point is a decimal one.
};

struct Grid {
    QString name{};
    std::map<int, std::vector<SourceCell>> rows{};  ///< By the number that a spreadsheet shows.
    QChar separator{};                              ///< Null for a workbook.
    bool hidden = false;
    bool hidesRows = false;
};

Result<Grid> parseDelimited(const QString& text, QChar separator);

/// "B7", from a column counted from 0.
QString cellName(int column, int row);

}  // namespace fsuscope::sheet
