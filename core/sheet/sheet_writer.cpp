#include "core/sheet/sheet_writer.h"

#include <QFileInfo>
#include <algorithm>

#include "core/base/json_file.h"
#include "core/base/output_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/sheet/books/book_reader.h"
#include "core/sheet/xlsx_book.h"

namespace fsuscope::sheet {
namespace {

constexpr char kByteOrderMark[] = "\xEF\xBB\xBF";

// Excel strips the zeros of 017010, rounds 15-digit IDs and hides a time's seconds, quoted or not.
bool wouldBeConverted(const QString& text) {
    return text.front().isDigit() &&
           std::ranges::all_of(text, [](QChar c) { return c.isDigit() || QStringView(u"-/:.Ee ").contains(c); });
}

QString delimitedText(QString text, QChar separator) {
    if (text.isEmpty()) return text;
    const QStringView visible = QStringView(text).trimmed();
    if (!visible.isEmpty() && QStringView(u"=+-@").contains(visible.front())) {
        text.prepend('\'');
    } else if (separator != '\t' && wouldBeConverted(text)) {
        text.append('\t');  // Keeps the cell as text, shows as nothing, and is no formula.
    }
    const bool quote =
        std::ranges::any_of(text, [&](QChar c) { return c == separator || QStringView(u"\"\r\n\t;").contains(c); });
    return quote ? '"' + text.replace('"', "\"\"") + '"' : text;
}

/// False only for one of our tables with nothing but headings. An unreadable file counts as having rows.
bool holdsRows(const QString& path) {
    constexpr qint64 kLargestEmptyTable = 64 * 1024L;
    const qint64 size = QFileInfo(path).size();
    if (size == 0 || size > kLargestEmptyTable) return size > 0;
    const QByteArray bytes = readWholeFile(path).value_or(QByteArray());
    if (bytes.startsWith(kByteOrderMark)) return bytes.trimmed().contains('\n');
    const auto grids = parseWorkbook(bytes);
    return !grids || grids->size() > 1 ||
           std::ranges::any_of(*grids, [](const Grid& grid) { return grid.rows.size() > 1; });
}

class FileWriter : public Writer {
public:
    explicit FileWriter(std::unique_ptr<OutputFile> file) : file_(std::move(file)) {}

    void add(const Row& row) final {
        put(row);
        ++rows_;
    }

    Result<> finish() final {
        const bool empties = rows_ <= 1 && holdsRows(file_->path());
        return (empties ? file_->guard().checkEmptied(file_->path()) : Result<>())
            .and_then([this] { return end(); })
            .and_then([this] { return file_->commit(); });
    }

protected:
    OutputFile& file() const { return *file_; }

private:
    virtual void put(const Row& row) = 0;
    virtual Result<> end() { return {}; }

    std::unique_ptr<OutputFile> file_;
    qint64 rows_ = 0;  ///< With the headings.
};

class CsvWriter : public FileWriter {
public:
    explicit CsvWriter(std::unique_ptr<OutputFile> output) : FileWriter(std::move(output)) {
        file().write(kByteOrderMark);  // Without it, Excel reads the file in the system's code page.
    }

private:
    void put(const Row& row) override { file().write(delimitedLine(row, ',').toUtf8() + "\r\n"); }
};

class XlsxWriter : public FileWriter {
public:
    explicit XlsxWriter(std::unique_ptr<OutputFile> output) : FileWriter(std::move(output)) {
        format_set_num_format(text_, "@");
        format_set_bold(bold_);
    }

private:
    void put(const Row& row) override {
        if (headers_.empty()) headers_ = row;
        if (!sheet_ || row_ == LXW_ROW_MAX) {
            const bool first = !sheet_;
            startSheet();
            if (first) return;
        }
        book_.put(sheet_, row_++, row, text_, nullptr, false);
    }

    Result<> end() override {
        return book_.finish(file().path()).map([this](const QByteArray& bytes) { file().write(bytes); });
    }

    void startSheet() {
        sheet_ = book_.addSheet();
        row_ = 0;
        if (!sheet_) return;
        worksheet_freeze_panes(sheet_, 1, 0);
        worksheet_set_column(sheet_, 0, static_cast<lxw_col_t>(headers_.size() - 1), 20, nullptr);
        book_.put(sheet_, row_++, headers_, bold_, nullptr, false);
    }

    XlsxBook book_{true};
    lxw_worksheet* sheet_ = nullptr;
    lxw_format* text_ = book_.addFormat();
    lxw_format* bold_ = book_.addFormat();
    lxw_row_t row_ = 0;
    Row headers_;
};

}  // namespace

Result<std::unique_ptr<Writer>> createWriter(const QString& path, const QStringList& headers,
                                             const OutputGuard& guard) {
    const bool xlsx = path.endsWith(".xlsx", Qt::CaseInsensitive);
    if (!xlsx && !path.endsWith(".csv", Qt::CaseInsensitive)) {
        return failure(cannotWrite(path, Tr::tr("the name must end in .csv or .xlsx")));
    }
    auto file = OutputFile::create(path, guard);
    if (!file) return failure(file.error());
    std::unique_ptr<Writer> writer;
    if (xlsx) {
        writer = std::make_unique<XlsxWriter>(std::move(*file));
    } else {
        writer = std::make_unique<CsvWriter>(std::move(*file));
    }
    writer->add(Row(headers.begin(), headers.end()));
    return writer;
}

Result<> writeTable(const QString& path, const QStringList& headers, const std::vector<Row>& rows,
                    const OutputGuard& guard) {
    const auto writer = createWriter(path, headers, guard);
    if (!writer) return failure(writer.error());
    for (const Row& row : rows) (*writer)->add(row);
    return (*writer)->finish();
}

QString delimitedLine(const Row& row, QChar separator) {
    QString line;
    for (const Cell& cell : row) {
        if (&cell != row.data()) line += separator;
        if (const auto* number = std::get_if<double>(&cell)) line += formatNumber(*number);
        if (const auto* text = std::get_if<QString>(&cell)) line += delimitedText(*text, separator);
    }
    return line;
}

QString textOf(const Cell& cell) {
    if (const auto* number = std::get_if<double>(&cell)) return formatNumber(*number);
    return std::holds_alternative<QString>(cell) ? std::get<QString>(cell) : QString();
}

}  // namespace fsuscope::sheet
