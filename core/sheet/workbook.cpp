#include "core/sheet/workbook.h"

#include "core/base/json_file.h"
#include "core/sheet/cover_sheet.h"
#include "core/sheet/xlsx_book.h"

namespace fsuscope::sheet {
namespace {

constexpr double kCharactersAcross = 130;
constexpr double kPictureWidth = 720;
constexpr int kRowPixels = 20;

class Book {
public:
    explicit Book(QString heading) : heading_(std::move(heading)) {
        for (lxw_format** format : {&title_, &header_, &text_, &number_}) {
            *format = book_.addFormat();
            if (format != &text_ && format != &number_) format_set_bold(*format);
            if (format == &title_) continue;
            format_set_border(*format, LXW_BORDER_THIN);
            format_set_text_wrap(*format);
            format_set_align(*format, LXW_ALIGN_VERTICAL_TOP);
        }
        format_set_bg_color(header_, 0xEEF1F5);
        format_set_num_format(text_, "@");
    }

    void add(const Cover& cover) { addCover(book_, heading_, cover); }

    void add(const Page& page) {
        sheet_ = book_.addSheet(page.name);
        if (!sheet_) return;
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
        if (!page.note.isEmpty()) put({page.note}, title_);
        for (const Picture& picture : page.pictures) {
            ++row_;
            put({picture.caption}, title_);
            lxw_image_options options{};
            options.x_scale = options.y_scale = std::min(1.0, kPictureWidth / picture.size.width());
            book_.keepFirst(worksheet_insert_image_buffer_opt(sheet_, row_, 0,
                                                              reinterpret_cast<const uchar*>(picture.bytes.constData()),
                                                              static_cast<size_t>(picture.bytes.size()), &options));
            row_ += static_cast<lxw_row_t>(picture.size.height() * options.y_scale / kRowPixels) + 1;
        }
    }

    Result<QByteArray> finish(const QString& path) { return book_.finish(path); }

private:
    void put(const Row& row, lxw_format* format) { book_.put(sheet_, row_++, row, format, number_, true); }

    XlsxBook book_{false};
    QString heading_;
    lxw_worksheet* sheet_ = nullptr;
    lxw_format* title_ = nullptr;
    lxw_format* header_ = nullptr;
    lxw_format* text_ = nullptr;
    lxw_format* number_ = nullptr;
    lxw_row_t row_ = 0;
};

}  // namespace

Result<> writeWorkbook(const QString& path, const QString& heading, const std::vector<Page>& pages,
                       const Cover* cover) {
    Book book(heading);
    if (cover) book.add(*cover);
    for (const Page& page : pages) book.add(page);
    return book.finish(path).and_then([&](const QByteArray& bytes) { return writeWholeFile(path, bytes); });
}

}  // namespace fsuscope::sheet
