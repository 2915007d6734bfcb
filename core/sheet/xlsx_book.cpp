#include "core/sheet/xlsx_book.h"

#include <zip.h>
#include <QRegularExpression>
#include <algorithm>
#include <list>

#include "core/base/json_file.h"
#include "core/base/tr.h"

namespace fsuscope::sheet {
namespace {

constexpr char kName[] = "book.xlsx";
constexpr qsizetype kBlock = 1 << 18;
constexpr qsizetype kEdge = 256;

/// The cells in one XML part, or nothing where it does not go on to the end of its root element.
std::optional<qint64> cellsIn(zip_t* zip, zip_uint64_t index) {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> part(zip_fopen_index(zip, index, 0), zip_fclose);
    const QByteArray cell = "<c r=\"";
    QByteArray block(kBlock, Qt::Uninitialized);
    QByteArray head;
    QByteArray tail;
    qint64 cells = 0;
    while (const zip_int64_t size = part ? zip_fread(part.get(), block.data(), kBlock) : -1) {
        if (size < 0) return std::nullopt;
        const QByteArray text = tail + block.left(size);
        cells += text.count(cell) - tail.count(cell);
        if (head.isEmpty()) head = text.left(kEdge);
        tail = text.right(kEdge);
    }
    const qsizetype root = head.indexOf('<', 1) + 1;
    const QByteArray end = "</" + head.mid(root, head.indexOf(' ', root) - root) + '>';
    return root > 0 && tail.trimmed().endsWith(end) ? std::optional(cells) : std::nullopt;
}

/// libxlsxwriter makes each part in a temporary file, and takes no notice when a write to one of those fails.
bool isWhole(const QString& file, qint64 cells) {
    const std::unique_ptr<zip_t, void (*)(zip_t*)> zip(zip_open(file.toUtf8().constData(), ZIP_RDONLY, nullptr),
                                                       zip_discard);
    const zip_int64_t parts = zip ? zip_get_num_entries(zip.get(), 0) : 0;
    for (zip_uint64_t index = 0; std::cmp_less(index, parts); ++index) {
        if (QByteArray(zip_get_name(zip.get(), index, 0)).startsWith("xl/media/")) continue;
        const auto found = cellsIn(zip.get(), index);
        if (!found) return false;
        cells -= *found;
    }
    return parts > 0 && cells <= 0;
}

/// libxlsxwriter ties both corners of a picture to cells, whose width depends on the reader's fonts. Tied by one
/// corner, it keeps its shape.
QByteArray withOneCorner(const QByteArray& drawing) {
    static const QRegularExpression anchor(
        R"(<xdr:twoCellAnchor[^>]*>(.*?)<xdr:to>.*?</xdr:to>(.*?<a:ext( cx=[^>]*>).*?)</xdr:twoCellAnchor>)");
    return QString::fromUtf8(drawing)
        .replace(anchor, R"(<xdr:oneCellAnchor>\1<xdr:ext\3\2</xdr:oneCellAnchor>)")
        .toUtf8();
}

bool keepShapesOfPictures(const QString& file) {
    std::list<QByteArray> drawings;  // libzip reads them when it closes the file.
    std::unique_ptr<zip_t, void (*)(zip_t*)> zip(zip_open(file.toUtf8().constData(), 0, nullptr), zip_discard);
    if (!zip) return false;
    for (int number = 1;; ++number) {
        const QByteArray name = "xl/drawings/drawing" + QByteArray::number(number) + ".xml";
        zip_stat_t stat;
        if (zip_stat(zip.get(), name.constData(), 0, &stat) != 0) break;
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> part(zip_fopen_index(zip.get(), stat.index, 0),
                                                                     zip_fclose);
        QByteArray& bytes = drawings.emplace_back(static_cast<qsizetype>(stat.size), Qt::Uninitialized);
        if (!part || zip_fread(part.get(), bytes.data(), stat.size) != bytes.size()) return false;
        bytes = withOneCorner(bytes);
        zip_source_t* source =
            zip_source_buffer(zip.get(), bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0);
        if (zip_file_replace(zip.get(), stat.index, source, 0) == 0) continue;
        zip_source_free(source);
        return false;
    }
    if (zip_close(zip.get()) != 0) return false;
    std::ignore = zip.release();
    return true;
}

}  // namespace

qsizetype widthInSheet(QStringView text) {
    return text.size() + std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 0x2E80; });
}

int linesInCell(const QString& text, int across) {
    int lines = 0;
    for (const QString& line : text.split('\n'))
        lines += static_cast<int>(widthInSheet(line) / std::max(across, 1)) + 1;
    return lines;
}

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
            ++cells_;
        } else if (ruled || std::holds_alternative<QString>(cell)) {
            keepFirst(
                worksheet_write_string(sheet, row, column, textOf(cell).left(kLongestCell).toUtf8().constData(), text));
            ++cells_;
        }
    }
}

void XlsxBook::keepFirst(lxw_error error) {
    if (error_ == LXW_NO_ERROR) error_ = error;
}

Result<QByteArray> XlsxBook::finish(const QString& path) {
    keepFirst(workbook_close(std::exchange(book_, nullptr)));
    const bool ofDisk = error_ >= LXW_ERROR_CREATING_XLSX_FILE && error_ <= LXW_ERROR_ZIP_CLOSE;
    if (error_ != LXW_NO_ERROR && !ofDisk) return failure(cannotWrite(path, lxw_strerror(error_)));
    if (ofDisk || !isWhole(scratch_.filePath(kName), cells_) || !keepShapesOfPictures(scratch_.filePath(kName))) {
        return failure(cannotWrite(path, Tr::tr("the folder for temporary files, %1, is full or cannot be written")
                                             .arg(QDir::toNativeSeparators(QDir::tempPath()))));
    }
    return readWholeFile(scratch_.filePath(kName));
}

}  // namespace fsuscope::sheet
