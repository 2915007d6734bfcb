#pragma once

#include <QSize>

#include "core/sheet/sheet_writer.h"

namespace fsuscope::sheet {

struct Picture {
    QString caption{};
    QByteArray bytes{};  ///< PNG or JPEG.
    QSize size{};
};

/// One sheet, laid out for printing: a table, and pictures below it.
struct Page {
    QString name{};
    QStringList headers{};
    std::vector<int> widths{};  ///< In percent. With none, a workbook goes by the content.
    std::vector<Row> rows{};
    std::vector<Picture> pictures{};
    QString note{};  ///< A line below the table.
};

struct Cover;

/// `heading` stands at the top of every sheet, and of every printed page.
Result<> writeWorkbook(const QString& path, const QString& heading, const std::vector<Page>& pages,
                       const Cover* cover = nullptr);

}  // namespace fsuscope::sheet
