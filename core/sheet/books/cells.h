#pragma once

#include <QHash>

#include "core/sheet/grid.h"

/// How a stored value reads, whatever the workbook's format.
namespace fsuscope::sheet {

enum class Shown { Number, Date, Percent };

/// By a format such as 0.0% or yyyy-mm-dd.
Shown shownBy(const QString& code);

SourceCell numberCell(double number, Shown shown = Shown::Number, bool from1904 = false);
/// Text that is no number stays as it is.
SourceCell numberCell(const QString& stored, Shown shown = Shown::Number, bool from1904 = false);
/// From ISO 8601, with or without a time.
SourceCell dateCell(const QString& stored);
SourceCell truthCell(bool truth);
SourceCell errorCell(const QString& name);
/// For a formula whose saved result cannot be relied on.
SourceCell uncalculatedCell(const QString& formula);
/// Whether a formula's result is what a library that cannot calculate leaves in its place.
bool isPlaceholder(const SourceCell& result);

/// The cell styles of .xls and .xlsx, which number their formats alike.
class NumberStyles {
public:
    void defineFormat(int id, const QString& code) { custom_[id] = shownBy(code); }
    void addStyle(int format) { formats_.push_back(format); }
    Shown shown(size_t style) const;

private:
    QHash<int, Shown> custom_;
    std::vector<int> formats_;
};

}  // namespace fsuscope::sheet
