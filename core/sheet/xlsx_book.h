#pragma once

#include "core/base/result.h"
#include "core/sheet/sheet_writer.h"

#include <xlsxwriter.h>
#include <QTemporaryDir>

namespace fsuscope::sheet {

/// In a column's characters, of which a Chinese one takes two.
qsizetype widthInSheet(QStringView text);
/// When it is wrapped in a cell of so many characters.
int linesInCell(const QString& text, int across);

/// A libxlsxwriter workbook in a scratch folder. It keeps the first error for finish().
class XlsxBook {
public:
    /// A streamed one takes its rows in order only, and holds none of them.
    explicit XlsxBook(bool streamed);
    ~XlsxBook();
    Q_DISABLE_COPY_MOVE(XlsxBook)

    lxw_format* addFormat() { return workbook_add_format(book_); }
    /// With no name, it is numbered. Null on failure.
    lxw_worksheet* addSheet(const QString& name = {});
    /// With `ruled`, empty cells get the format too.
    void put(lxw_worksheet* sheet, lxw_row_t row, const Row& cells, lxw_format* text, lxw_format* number, bool ruled);
    void keepFirst(lxw_error error);
    /// Its bytes, once they have been read back whole. `path` is where they are to go, for the message.
    Result<QByteArray> finish(const QString& path);

private:
    QTemporaryDir scratch_;
    lxw_workbook* book_ = nullptr;
    lxw_error error_ = LXW_NO_ERROR;
    qint64 cells_ = 0;
};

}  // namespace fsuscope::sheet
