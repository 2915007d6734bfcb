#pragma once

#include <QString>

#include "core/base/result.h"

namespace fsuscope::sheet {

/// How a table writes its fractions. That decides whether 1.500 and 1,500 can be read.
class DecimalMarks {
public:
    /// Spreadsheets separate cells with semicolons where they write decimal commas.
    explicit DecimalMarks(QChar separator = {}) : semicolons_(separator == ';') {}

    /// A cell that was typed or saved as text. One from a column of unknown meaning may be a version or a clause, and
    /// is no sign of decimal points.
    void see(const QString& text, bool knownAsNumber);

    /// Whether 1,500 can only be one and a half.
    bool commaIsDecimal() const { return semicolons_ && !points_; }
    /// It fails for 1.500 where that may be fifteen hundred.
    Result<> checkPoint(const QString& text) const;

private:
    bool semicolons_;
    bool commas_ = false;
    bool points_ = false;
};

}  // namespace fsuscope::sheet
