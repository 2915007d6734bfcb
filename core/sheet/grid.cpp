#include "core/sheet/grid.h"

#include "core/base/tr.h"

namespace fsuscope::sheet {

QString cellName(int column, int row) {
    QString letters;
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) letters.prepend(QChar('A' + (rest - 1) % 26));
    return letters + QString::number(row);
}

Result<Grid> parseDelimited(const QString& text, QChar separator) {
    Grid grid{.separator = separator};
    qint64 separators = 0;
    int row = 1;
    std::vector<SourceCell> cells(1);
    const auto endRow = [&] {
        if (cells.size() > 1 || !cells[0].text.isEmpty()) grid.rows[row] = std::move(cells);
        cells.assign(1, {});
        ++row;
    };
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (separators > kMostCells || std::ssize(grid.rows) > kMostRows) return failure(Tr::tr("it is too large"));
        const QChar c = text[at];
        QString& cell = cells.back().text;
        if (c == '"' && QStringView(cell).trimmed().isEmpty()) {
            for (cell.clear();; cell += '"', ++at) {
                const qsizetype close = text.indexOf('"', at + 1);
                if (close < 0) return failure(Tr::tr("the quotation mark in row %1 is never closed").arg(row));
                cell += QStringView(text).sliced(at + 1, close - at - 1);
                at = close;
                if (!QStringView(text).sliced(at + 1).startsWith('"')) break;
            }
        } else if (c == separator) {
            cells.emplace_back();
            ++separators;
        } else if (c == '\n' || c == '\r') {
            // Some programs write CR CR LF.
            const qsizetype next = QStringView(text).sliced(at).startsWith(u"\r\r\n") ? 2
                                   : QStringView(text).sliced(at).startsWith(u"\r\n") ? 1
                                                                                      : 0;
            at += next;
            endRow();
        } else if (c != QChar(0x1A) && !c.isNull()) {
            cell += c;
        }
    }
    endRow();
    return grid;
}

}  // namespace fsuscope::sheet
