#pragma once

#include <QStringList>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "core/base/output_guard.h"

namespace fsuscope::sheet {

/// Text stays text in a spreadsheet, even where it looks like a number or a formula.
using Cell = std::variant<std::monostate, double, QString>;
using Row = std::vector<Cell>;

QString textOf(const Cell& cell);
inline Cell cellOf(const std::optional<QString>& text) {
    return text ? Cell(*text) : Cell();
}

inline constexpr qsizetype kLongestCell = 32767;  ///< Excel's limit.

/// Writes a table row by row. The file appears under its name only when finish() succeeds.
class Writer {
public:
    virtual ~Writer() = default;
    virtual void add(const Row& row) = 0;
    virtual Result<> finish() = 0;
};

/// CSV or XLSX, by the name's ending. Unless `guard` allows it, a table with no rows does not replace one with some.
Result<std::unique_ptr<Writer>> createWriter(const QString& path, const QStringList& headers,
                                             const OutputGuard& guard = {});

Result<> writeTable(const QString& path, const QStringList& headers, const std::vector<Row>& rows,
                    const OutputGuard& guard = {});

/// One line of CSV, or with a tab, of clipboard text.
QString delimitedLine(const Row& row, QChar separator);

}  // namespace fsuscope::sheet
