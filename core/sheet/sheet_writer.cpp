#include "core/sheet/sheet_writer.h"

#include <xlsxwriter.h>

#include <QSaveFile>
#include <QTemporaryDir>
#include <algorithm>

#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope::sheet {
namespace {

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

class CsvWriter : public Writer {
public:
    explicit CsvWriter(std::unique_ptr<QSaveFile> file) : file_(std::move(file)) {
        file_->write("\xEF\xBB\xBF");  // Without it, Excel reads the file in the system's code page.
    }

    void add(const Row& row) override { file_->write(delimitedLine(row, ',').toUtf8() + "\r\n"); }

    Result<> finish() override {
        if (!file_->commit()) return failure(cannotWrite(file_->fileName(), file_->errorString()));
        return {};
    }

private:
    std::unique_ptr<QSaveFile> file_;
};

class XlsxWriter : public Writer {
public:
    explicit XlsxWriter(std::unique_ptr<QSaveFile> file) : file_(std::move(file)) {
        lxw_workbook_options options{};
        options.constant_memory = LXW_TRUE;
        book_ = workbook_new_opt(scratch_.filePath("book.xlsx").toUtf8().constData(), &options);
        text_ = workbook_add_format(book_);
        format_set_num_format(text_, "@");
        bold_ = workbook_add_format(book_);
        format_set_bold(bold_);
    }

    ~XlsxWriter() override {
        if (book_) workbook_close(book_);
    }

    void add(const Row& row) override {
        if (headers_.empty()) headers_ = row;
        if (!sheet_ || row_ == LXW_ROW_MAX) {
            const bool first = !sheet_;
            startSheet();
            if (first) return;
        }
        put(row, text_);
    }

    Result<> finish() override {
        keepFirst(workbook_close(std::exchange(book_, nullptr)));
        if (error_ != LXW_NO_ERROR) return failure(cannotWrite(file_->fileName(), lxw_strerror(error_)));
        const auto bytes = readWholeFile(scratch_.filePath("book.xlsx"));
        if (!bytes) return failure(bytes.error());
        file_->write(*bytes);
        if (!file_->commit()) return failure(cannotWrite(file_->fileName(), file_->errorString()));
        return {};
    }

private:
    void startSheet() {
        sheet_ = workbook_add_worksheet(book_, nullptr);
        row_ = 0;
        if (!sheet_) return keepFirst(LXW_ERROR_CREATING_TMPFILE);
        worksheet_freeze_panes(sheet_, 1, 0);
        worksheet_set_column(sheet_, 0, static_cast<lxw_col_t>(headers_.size() - 1), 20, nullptr);
        put(headers_, bold_);
    }

    void put(const Row& row, lxw_format* textFormat) {
        for (lxw_col_t column = 0; sheet_ && column < row.size(); ++column) {
            if (const auto* number = std::get_if<double>(&row[column])) {
                keepFirst(worksheet_write_number(sheet_, row_, column, *number, nullptr));
            } else if (const auto* text = std::get_if<QString>(&row[column])) {
                const QByteArray utf8 = text->left(kLongestCell).toUtf8();
                keepFirst(worksheet_write_string(sheet_, row_, column, utf8.constData(), textFormat));
            }
        }
        ++row_;
    }

    void keepFirst(lxw_error error) {
        if (error_ == LXW_NO_ERROR) error_ = error;
    }

    std::unique_ptr<QSaveFile> file_;
    QTemporaryDir scratch_;
    lxw_workbook* book_ = nullptr;
    lxw_worksheet* sheet_ = nullptr;
    lxw_format* text_ = nullptr;
    lxw_format* bold_ = nullptr;
    lxw_row_t row_ = 0;
    lxw_error error_ = LXW_NO_ERROR;
    Row headers_;
};

}  // namespace

Result<std::unique_ptr<Writer>> createWriter(const QString& path, const QStringList& headers) {
    const bool xlsx = path.endsWith(".xlsx", Qt::CaseInsensitive);
    if (!xlsx && !path.endsWith(".csv", Qt::CaseInsensitive)) {
        return failure(cannotWrite(path, Tr::tr("the name must end in .csv or .xlsx")));
    }
    auto file = std::make_unique<QSaveFile>(path);
    if (!file->open(QIODevice::WriteOnly)) return failure(cannotWrite(path, file->errorString()));
    std::unique_ptr<Writer> writer;
    if (xlsx) {
        writer = std::make_unique<XlsxWriter>(std::move(file));
    } else {
        writer = std::make_unique<CsvWriter>(std::move(file));
    }
    writer->add(Row(headers.begin(), headers.end()));
    return writer;
}

Result<> writeTable(const QString& path, const QStringList& headers, const std::vector<Row>& rows) {
    const auto writer = createWriter(path, headers);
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
