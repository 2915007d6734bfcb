#include "core/sheet/workbook.h"

#include <algorithm>

#include "core/base/json_file.h"
#include "core/sheet/cover_sheet.h"
#include "core/sheet/xlsx_book.h"

namespace fsuscope::sheet {
namespace {

constexpr double kCharactersAcross = 130;
constexpr double kPictureWidth = 720;
constexpr int kRowPixels = 20;
constexpr double kWidestColumn = 50;

/// In characters.
std::vector<double> columnWidthsOf(const Page& page) {
    std::vector<double> widths;
    for (const int percent : page.widths) widths.push_back(percent * kCharactersAcross / 100);
    if (!widths.empty()) return widths;
    const auto fit = [&](const Row& row, int margin) {
        widths.resize(std::max(widths.size(), row.size()));
        for (size_t column = 0; column < row.size(); ++column) {
            const auto wanted = static_cast<double>(widthInSheet(textOf(row[column])) + margin);
            widths[column] = std::clamp(wanted, widths[column], kWidestColumn);
        }
    };
    fit(Row(page.headers.begin(), page.headers.end()), 4);  // With room for the filter's button.
    for (const Row& row : page.rows) fit(row, 2);
    return widths;
}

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
        const std::vector<double> widths = columnWidthsOf(page);
        for (lxw_col_t column = 0; column < widths.size(); ++column)
            worksheet_set_column(sheet_, column, column, widths[column], nullptr);
        row_ = 0;
        put({heading_}, title_);
        if (!page.headers.isEmpty()) putFitted(Row(page.headers.begin(), page.headers.end()), widths, header_);
        for (const Row& row : page.rows) putFitted(row, widths, text_);
        if (!page.headers.isEmpty() && !page.rows.empty()) {
            worksheet_freeze_panes(sheet_, 2, 0);
            worksheet_autofilter(sheet_, 1, 0, row_ - 1, static_cast<lxw_col_t>(page.headers.size() - 1));
        }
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
    /// LibreOffice does not fit the rows under a filter to their text.
    void putFitted(const Row& row, const std::vector<double>& widths, lxw_format* format) {
        constexpr double kLinePoints = 16;
        constexpr double kTallestRowPoints = 409;
        int lines = 1;
        for (size_t column = 0; column < std::min(row.size(), widths.size()); ++column)
            lines = std::max(lines, linesInCell(textOf(row[column]), static_cast<int>(widths[column])));
        worksheet_set_row(sheet_, row_, std::min(lines * kLinePoints + 2, kTallestRowPoints), nullptr);
        put(row, format);
    }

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
