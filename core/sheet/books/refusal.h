#pragma once

#include "core/base/tr.h"

namespace fsuscope::sheet {

/// Thrown by the readers of workbooks, and caught by parseWorkbook().
struct Refusal {
    QString cause;

    static Refusal damaged() { return {Tr::tr("the file is damaged")}; }
    static Refusal tooLarge() { return {Tr::tr("it is too large")}; }
    static Refusal foreign() { return {Tr::tr("it is not an Excel workbook; save it as .xlsx or .csv")}; }
    static Refusal encrypted() { return {Tr::tr("it is encrypted; save a copy that has no password")}; }
    static Refusal tooOld() { return {Tr::tr("it is in a format older than Excel 95's; save it as .xlsx")}; }
};

}  // namespace fsuscope::sheet
