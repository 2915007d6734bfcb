#pragma once

#include "core/sheet/grid.h"

namespace fsuscope::sheet {

/// Whether the content is a workbook, or something that is passed off as one, and not delimited text.
bool isWorkbook(const QByteArray& bytes);

/// Reads .xlsx, .xls, .ods or XML 2003, whichever the content is. Every cell of a merged range has the first one's
/// value. Dates and percentages read as they are shown. The error is a cause, not a sentence.
Result<std::vector<Grid>> parseWorkbook(const QByteArray& bytes);

}  // namespace fsuscope::sheet
