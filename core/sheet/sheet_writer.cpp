#include "core/sheet/sheet_writer.h"

#include <QSaveFile>
#include <algorithm>

#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/sheet/xlsx_book.h"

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
        format_set_num_format(text_, "@");
        format_set_bold(bold_);
    }

    void add(const Row& row) override {
        if (headers_.empty()) headers_ = row;
        if (!sheet_ || row_ == LXW_ROW_MAX) {
            const bool first = !sheet_;
            startSheet();
            if (first) return;
        }
        book_.put(sheet_, row_++, row, text_, nullptr, false);
    }

    Result<> finish() override {
        const auto bytes = book_.finish(file_->fileName());
        if (!bytes) return failure(bytes.error());
        file_->write(*bytes);
        if (!file_->commit()) return failure(cannotWrite(file_->fileName(), file_->errorString()));
        return {};
    }

private:
    void startSheet() {
        sheet_ = book_.addSheet();
        row_ = 0;
        if (!sheet_) return;
        worksheet_freeze_panes(sheet_, 1, 0);
        worksheet_set_column(sheet_, 0, static_cast<lxw_col_t>(headers_.size() - 1), 20, nullptr);
        book_.put(sheet_, row_++, headers_, bold_, nullptr, false);
    }

    std::unique_ptr<QSaveFile> file_;
    XlsxBook book_{true};
    lxw_worksheet* sheet_ = nullptr;
    lxw_format* text_ = book_.addFormat();
    lxw_format* bold_ = book_.addFormat();
    lxw_row_t row_ = 0;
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
