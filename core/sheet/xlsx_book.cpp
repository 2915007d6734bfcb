#include "core/sheet/xlsx_book.h"

#include "core/base/json_file.h"

namespace fsuscope::sheet {
namespace {

constexpr char kName[] = "book.xlsx";

}  // namespace

XlsxBook::XlsxBook(bool streamed) {
    lxw_workbook_options options{};
    options.constant_memory = streamed;
    book_ = workbook_new_opt(scratch_.filePath(kName).toUtf8().constData(), &options);
}

XlsxBook::~XlsxBook() {
    if (book_) workbook_close(book_);
}

lxw_worksheet* XlsxBook::addSheet(const QString& name) {
    lxw_worksheet* sheet = workbook_add_worksheet(book_, name.isEmpty() ? nullptr : name.left(31).toUtf8().constData());
    if (!sheet) keepFirst(name.isEmpty() ? LXW_ERROR_CREATING_TMPFILE : LXW_ERROR_PARAMETER_VALIDATION);
    return sheet;
}

void XlsxBook::put(lxw_worksheet* sheet, lxw_row_t row, const Row& cells, lxw_format* text, lxw_format* number,
                   bool ruled) {
    for (lxw_col_t column = 0; sheet && column < cells.size(); ++column) {
        const Cell& cell = cells[column];
        if (const auto* value = std::get_if<double>(&cell)) {
            keepFirst(worksheet_write_number(sheet, row, column, *value, number));
        } else if (ruled || std::holds_alternative<QString>(cell)) {
            keepFirst(
                worksheet_write_string(sheet, row, column, textOf(cell).left(kLongestCell).toUtf8().constData(), text));
        }
    }
}

void XlsxBook::keepFirst(lxw_error error) {
    if (error_ == LXW_NO_ERROR) error_ = error;
}

Result<QByteArray> XlsxBook::finish(const QString& path) {
    keepFirst(workbook_close(std::exchange(book_, nullptr)));
    if (error_ != LXW_NO_ERROR) return failure(cannotWrite(path, lxw_strerror(error_)));
    return readWholeFile(scratch_.filePath(kName));
}

}  // namespace fsuscope::sheet
