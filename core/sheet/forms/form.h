#pragma once

#include <functional>

#include "core/sheet/sheet_writer.h"

/// Somebody's own .docx or .xlsx, with placeholders such as {{Site}} where our values go.
namespace fsuscope::sheet {

inline constexpr qint64 kLargestForm = 32 * 1024 * 1024;

/// What a placeholder stands for.
struct FormValue {
    std::vector<Cell> cells{};  ///< One, or for a column of a list, one for each item. Never none.
    QString list{};             ///< The row that holds a list's column is repeated for each item.
};

/// By what stands between the braces. Nothing for a name that is not known.
using FormValues = std::function<std::optional<FormValue>(const QString& name)>;

enum class FormKind { Document, Workbook };

struct FilledForm {
    FormKind kind = FormKind::Document;
    QByteArray bytes{};
};

/// It refuses a form that has no placeholder, or one that is unknown or not closed, since a blank may get signed.
Result<FilledForm> fillForm(const QByteArray& form, const FormValues& values);

}  // namespace fsuscope::sheet
