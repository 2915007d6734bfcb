#include "core/base/tr.h"
#include "core/commission/report/report.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextDocument>
#include <QTextTable>

namespace fsuscope::commission {
namespace {

constexpr int kDotsPerInch = 96;
constexpr int kBand = 28;  // For the heading, and for the page number.

/// Where each page begins. Qt's own paging cuts through table rows, and leaves headings at the foot of a page.
struct Break {
    double top = 0;
    QRectF tableHead{};  ///< The header to repeat, if the page begins within a table.
};

std::vector<Break> breaksOf(QTextDocument& document, double pageHeight) {
    const QAbstractTextDocumentLayout& layout = *document.documentLayout();
    std::vector<Break> allowed;
    bool afterHeading = false;
    for (auto item = document.rootFrame()->begin(); !item.atEnd(); ++item) {
        if (const auto* table = qobject_cast<QTextTable*>(item.currentFrame())) {
            const auto topOf = [&](int row) {
                const QTextTableCell cell = table->cellAt(row, 0);
                return layout.blockBoundingRect(cell.firstCursorPosition().block()).top() -
                       std::max(cell.format().toTableCellFormat().topPadding(), table->format().cellPadding()) - 1;
            };
            const int head = table->format().headerRowCount();
            // A short table stays whole.
            for (int row = head + 1; row < table->rows() && table->rows() > 4; ++row)
                allowed.push_back(
                    {topOf(row), head > 0 ? QRectF(0, topOf(0), document.textWidth(), topOf(1) - topOf(0)) : QRectF()});
        } else if (const QTextBlock block = item.currentBlock(); block.length() > 1) {
            const bool heading = block.blockFormat().headingLevel() > 0;
            if (!afterHeading) allowed.push_back({layout.blockBoundingRect(block).top()});
            afterHeading = heading;
            continue;
        }
        afterHeading = afterHeading && !item.currentFrame();
    }
    std::vector<Break> breaks{{}};
    for (;;) {
        const double bottom = breaks.back().top + pageHeight - breaks.back().tableHead.height();
        if (bottom >= document.size().height()) return breaks;
        Break next{bottom};
        for (const Break& each : allowed) next = each.top > breaks.back().top + 1 && each.top <= bottom ? each : next;
        breaks.push_back(next);
    }
}

void paintPart(QPainter& painter, QTextDocument& document, const QRectF& part, double y) {
    painter.save();
    painter.translate(0, y - part.top());
    painter.setClipRect(part.adjusted(-2, 0, 2, 0));
    QAbstractTextDocumentLayout::PaintContext context;
    context.clip = part.adjusted(0, 2, 0, -2);
    context.palette.setColor(QPalette::Text, Qt::black);
    document.documentLayout()->draw(&painter, context);
    painter.restore();
}

}  // namespace

Result<QByteArray> reportPdf(const Report& report) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {18, 14, 18, 14}, QPageLayout::Millimeter});
    writer.setResolution(kDotsPerInch);
    writer.setTitle(report.heading);
    writer.setCreator("FSU Scope");
    const double width = writer.width();
    const double height = writer.height() - 2 * kBand;

    // A Latin face comes first: digits from Noto's CJK fonts cannot be copied out of a PDF.
    QFont font(QStringList{"Arial", "Liberation Sans", "DejaVu Sans", "Microsoft YaHei", "Noto Sans CJK SC"});
    font.setPointSize(9);
    font.setHintingPreference(QFont::PreferNoHinting);
    QTextDocument document;
    document.documentLayout()->setPaintDevice(&writer);
    document.setDefaultFont(font);
    document.setUseDesignMetrics(true);
    document.setDocumentMargin(1);
    document.setHtml(reportHtml(report, true));
    document.setTextWidth(width);

    QPainter painter;
    if (!painter.begin(&writer)) return failure(Tr::tr("The PDF could not be made."));
    painter.setFont(font);
    const std::vector<Break> breaks = breaksOf(document, height);
    for (size_t page = 0; page < breaks.size(); ++page) {
        if (page > 0) writer.newPage();
        painter.setPen(Colors().of(Tone::Muted));
        painter.drawText(QRectF(0, 0, width, kBand), Qt::AlignTop,
                         painter.fontMetrics().elidedText(report.heading, Qt::ElideRight, writer.width()));
        painter.drawText(QRectF(0, kBand + height, width, kBand), Qt::AlignBottom | Qt::AlignHCenter,
                         report.pageOf.arg(page + 1).arg(breaks.size()));
        const auto& [top, head] = breaks[page];
        if (!head.isEmpty()) paintPart(painter, document, head, kBand);
        const double bottom = page + 1 < breaks.size() ? breaks[page + 1].top + 1 : document.size().height();
        paintPart(painter, document, {0, top, width, bottom - top}, kBand + head.height());
    }
    painter.end();
    return bytes.data();
}

}  // namespace fsuscope::commission
