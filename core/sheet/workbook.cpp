#include "core/sheet/workbook.h"

#include <xlsxwriter.h>
#include <QTemporaryDir>

#include "core/base/json_file.h"

namespace fsuscope::sheet {
namespace {

constexpr double kCharactersAcross = 130;
constexpr double kPictureWidth = 720;
constexpr int kRowPixels = 20;

class Book {
public:
    Book(const QString& file, QString heading)
        : book_(workbook_new(file.toUtf8().constData())), heading_(std::move(heading)) {
        for (lxw_format** format : {&title_, &header_, &text_, &number_}) {
            *format = workbook_add_format(book_);
            if (format != &text_ && format != &number_) format_set_bold(*format);
            if (format == &title_) continue;
            format_set_border(*format, LXW_BORDER_THIN);
            format_set_text_wrap(*format);
            format_set_align(*format, LXW_ALIGN_VERTICAL_TOP);
        }
        format_set_bg_color(header_, 0xEEF1F5);
        format_set_num_format(text_, "@");
    }

    void add(const Page& page) {
        sheet_ = workbook_add_worksheet(book_, page.name.left(31).toUtf8().constData());
        if (!sheet_) return keepFirst(LXW_ERROR_PARAMETER_VALIDATION);
        worksheet_set_paper(sheet_, 9);  // A4
        worksheet_set_landscape(sheet_);
        worksheet_fit_to_pages(sheet_, 1, 0);
        worksheet_repeat_rows(sheet_, 0, page.headers.isEmpty() ? 0 : 1);
        for (lxw_col_t column = 0; column < page.widths.size(); ++column)
            worksheet_set_column(sheet_, column, column, page.widths[column] * kCharactersAcross / 100, nullptr);
        row_ = 0;
        put({heading_}, title_);
        if (!page.headers.isEmpty()) put(Row(page.headers.begin(), page.headers.end()), header_);
        for (const Row& row : page.rows) put(row, text_);
        for (const Picture& picture : page.pictures) {
            ++row_;
            put({picture.caption}, title_);
            lxw_image_options options{};
            options.x_scale = options.y_scale = std::min(1.0, kPictureWidth / picture.size.width());
            keepFirst(worksheet_insert_image_buffer_opt(sheet_, row_, 0,
                                                        reinterpret_cast<const uchar*>(picture.bytes.constData()),
                                                        static_cast<size_t>(picture.bytes.size()), &options));
            row_ += static_cast<lxw_row_t>(picture.size.height() * options.y_scale / kRowPixels) + 1;
        }
    }

    lxw_error close() {
        keepFirst(workbook_close(book_));
        return error_;
    }

private:
    void put(const Row& row, lxw_format* format) {
        for (lxw_col_t column = 0; column < row.size(); ++column) {
            const auto* number = std::get_if<double>(&row[column]);
            const auto* text = std::get_if<QString>(&row[column]);
            keepFirst(number
                          ? worksheet_write_number(sheet_, row_, column, *number, number_)
                          : worksheet_write_string(sheet_, row_, column,
                                                   text ? text->left(kLongestCell).toUtf8().constData() : "", format));
        }
        ++row_;
    }

    void keepFirst(lxw_error error) {
        if (error_ == LXW_NO_ERROR) error_ = error;
    }

    lxw_workbook* book_;
    QString heading_;
    lxw_worksheet* sheet_ = nullptr;
    lxw_format* title_ = nullptr;
    lxw_format* header_ = nullptr;
    lxw_format* text_ = nullptr;
    lxw_format* number_ = nullptr;
    lxw_row_t row_ = 0;
    lxw_error error_ = LXW_NO_ERROR;
};

}  // namespace

Result<> writeWorkbook(const QString& path, const QString& heading, const std::vector<Page>& pages) {
    const QTemporaryDir scratch;
    Book book(scratch.filePath("book.xlsx"), heading);
    for (const Page& page : pages) book.add(page);
    if (const lxw_error error = book.close(); error != LXW_NO_ERROR)
        return failure(cannotWrite(path, lxw_strerror(error)));
    return readWholeFile(scratch.filePath("book.xlsx")).and_then([&](const QByteArray& bytes) {
        return writeWholeFile(path, bytes);
    });
}

}  // namespace fsuscope::sheet
