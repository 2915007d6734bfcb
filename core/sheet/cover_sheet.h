#pragma once

#include "core/sheet/workbook.h"

namespace fsuscope::sheet {

class XlsxBook;

/// A workbook's first sheet: several small tables that print on one upright page.
struct Cover {
    struct Table {
        Page page{};
        QString lead{};
        bool roomy = false;  ///< It is filled in by hand.
    };

    QString name{};
    QString title{};
    Picture logo{};
    QString verdict{};
    quint32 verdictColor = 0;  ///< 0xRRGGBB.
    QString reasons{};
    std::vector<Table> tables{};
};

void addCover(XlsxBook& book, const QString& heading, const Cover& cover);

}  // namespace fsuscope::sheet
