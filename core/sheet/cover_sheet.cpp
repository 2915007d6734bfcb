#include "core/sheet/cover_sheet.h"

#include "core/sheet/xlsx_book.h"

namespace fsuscope::sheet {
namespace {

/// The tables have different columns, so each cell is a range of these narrow ones.
constexpr int kCoverColumns = 20;
constexpr double kCoverColumnCharacters = 4;
constexpr int kCoverColumnPixels = 33;
constexpr double kCoverLinePoints = 15;

/// A spreadsheet does not fit a row to the text of a merged cell.
int linesInCoverCell(const QString& text, int columns) {
    return linesInCell(text, columns * 4);
}

class CoverWriter {
public:
    CoverWriter(XlsxBook& book, lxw_worksheet* sheet) : book_(book), sheet_(sheet) {
        for (lxw_format* ruled : {cell_, header_}) format_set_border(ruled, LXW_BORDER_THIN);
        format_set_bg_color(header_, 0xEEF1F5);
    }

    void write(const QString& heading, const Cover& cover) {
        line(heading, plain_);
        if (!cover.logo.bytes.isEmpty()) putLogo(cover.logo);
        merge(0, kCoverColumns - kLogoColumns, cover.title, bold(18));
        endRow(48);
        lxw_format* verdict = bold(15);
        format_set_font_color(verdict, cover.verdictColor);
        line(cover.verdict, verdict, 28);
        line(cover.reasons, plain_);
        for (const Cover::Table& table : cover.tables) putTable(table);
    }

private:
    static constexpr int kLogoColumns = 6;

    lxw_format* format() {
        lxw_format* made = book_.addFormat();
        format_set_num_format(made, "@");
        format_set_text_wrap(made);
        format_set_align(made, LXW_ALIGN_VERTICAL_CENTER);
        return made;
    }

    lxw_format* bold(double points) {
        lxw_format* made = format();
        format_set_bold(made);
        format_set_font_size(made, points);
        return made;
    }

    void putLogo(const Picture& logo) {
        const QSize room(kLogoColumns * kCoverColumnPixels - 8, 60);
        const QSize size = logo.size.scaled(room, Qt::KeepAspectRatio);
        lxw_image_options options{};
        options.x_scale = options.y_scale =
            std::min(1.0 * room.width() / logo.size.width(), 1.0 * room.height() / logo.size.height());
        options.x_offset = room.width() - size.width();
        book_.keepFirst(worksheet_insert_image_buffer_opt(sheet_, row_, kCoverColumns - kLogoColumns,
                                                          reinterpret_cast<const uchar*>(logo.bytes.constData()),
                                                          static_cast<size_t>(logo.bytes.size()), &options));
    }

    void putTable(const Cover::Table& table) {
        const Page& page = table.page;
        line(page.name, title_, 30);
        if (!table.lead.isEmpty()) line(table.lead, plain_);
        if (page.rows.empty()) return;
        if (!page.headers.isEmpty()) {
            putCells(Row(page.headers.begin(), page.headers.end()), page.widths, header_, header_);
            endRow(0);
        }
        for (const Row& row : page.rows) {
            putCells(row, page.widths, page.headers.isEmpty() ? header_ : cell_, cell_);
            endRow(table.roomy ? 36 : 0);
        }
    }

    void putCells(const Row& row, const std::vector<int>& widths, lxw_format* first, lxw_format* others) {
        int percent = 0;
        int from = 0;
        for (size_t column = 0; column < row.size(); ++column) {
            percent += widths.at(column);
            const int to = std::max(from + 1, qRound(percent * kCoverColumns / 100.0));
            merge(from, to, textOf(row[column]), column == 0 ? first : others);
            from = to;
        }
    }

    void line(const QString& text, lxw_format* format, double leastPoints = 0) {
        merge(0, kCoverColumns, text, format);
        endRow(leastPoints);
    }

    void merge(int from, int to, const QString& text, lxw_format* format) {
        const QByteArray bytes = text.left(kLongestCell).toUtf8();
        const auto first = static_cast<lxw_col_t>(from);
        const auto last = static_cast<lxw_col_t>(to - 1);
        book_.keepFirst(first == last
                            ? worksheet_write_string(sheet_, row_, first, bytes.constData(), format)
                            : worksheet_merge_range(sheet_, row_, first, row_, last, bytes.constData(), format));
        lines_ = std::max(lines_, linesInCoverCell(text, to - from));
    }

    void endRow(double leastPoints) {
        constexpr double kTallestRow = 409;
        const double needed = std::exchange(lines_, 1) * kCoverLinePoints + 4;
        worksheet_set_row(sheet_, row_++, std::clamp(needed, leastPoints, kTallestRow), nullptr);
    }

    XlsxBook& book_;
    lxw_worksheet* sheet_;
    lxw_format* plain_ = format();
    lxw_format* cell_ = format();
    lxw_format* header_ = format();
    lxw_format* title_ = bold(12);
    lxw_row_t row_ = 0;
    int lines_ = 1;
};

}  // namespace

void addCover(XlsxBook& book, const QString& heading, const Cover& cover) {
    lxw_worksheet* sheet = book.addSheet(cover.name);
    if (!sheet) return;
    worksheet_set_paper(sheet, 9);  // A4
    worksheet_fit_to_pages(sheet, 1, 1);
    worksheet_gridlines(sheet, LXW_HIDE_ALL_GRIDLINES);
    worksheet_set_column(sheet, 0, kCoverColumns - 1, kCoverColumnCharacters, nullptr);
    CoverWriter(book, sheet).write(heading, cover);
}

}  // namespace fsuscope::sheet
