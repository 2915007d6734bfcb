#include "core/base/tr.h"
#include "core/commission/report/pdf_rare_characters.h"
#include "core/commission/report/pdf_text.h"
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
constexpr size_t kMostPrintedRows = 3000;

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
            for (int row = head + 1; row < table->rows() && table->rows() > (head > 0 ? 4 : 12); ++row)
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
        const auto below = std::ranges::upper_bound(allowed, bottom, {}, &Break::top);
        const bool fits = below != allowed.begin() && std::prev(below)->top > breaks.back().top + 1;
        breaks.push_back(fits ? *std::prev(below) : Break{bottom});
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

QFont printedFont() {
    // A Latin face comes first: digits from Noto's CJK fonts cannot be copied out of a PDF.
    QFont font(QStringList{"Arial", "Liberation Sans", "DejaVu Sans", "Microsoft YaHei", "Noto Sans CJK SC"});
    font.setPointSize(9);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Any spacing turns ligatures off, so that "file" does not copy out as "ﬁle".
    font.setLetterSpacing(QFont::AbsoluteSpacing, 1.0 / 64);
    return font;
}

void layOut(QTextDocument& document, QPdfWriter& writer, const QString& html) {
    document.documentLayout()->setPaintDevice(&writer);
    document.setUndoRedoEnabled(false);
    document.setDefaultFont(printedFont());
    document.setUseDesignMetrics(true);
    document.setDocumentMargin(1);
    document.setHtml(html);
    document.setTextWidth(writer.width());
}

/// In smaller type if need be, so that the signatures are on the page of what they sign.
void paintOnOnePage(QPainter& painter, QTextDocument& document, QSizeF page) {
    double scale = 1;
    while (document.size().height() * scale > page.height()) {
        scale *= 0.95;
        document.setTextWidth(page.width() / scale);
    }
    painter.save();
    painter.translate(0, kBand);
    painter.scale(scale, scale);
    paintPart(painter, document, {{0, 0}, document.size()}, 0);
    painter.restore();
}

void paintBands(QPainter& painter, QSizeF page, const QString& heading, const QString& number) {
    painter.setPen(Colors().of(Tone::Muted));
    painter.drawText(QRectF(0, 0, page.width(), kBand), Qt::AlignTop,
                     painter.fontMetrics().elidedText(heading, Qt::ElideRight, qRound(page.width())));
    painter.drawText(QRectF(0, kBand + page.height(), page.width(), kBand), Qt::AlignBottom | Qt::AlignHCenter, number);
}

}  // namespace

Result<QByteArray> reportPdf(Report report) {
    report.abridge(kMostPrintedRows);
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setPageLayout({QPageSize(QPageSize::A4),
                          report.landscape ? QPageLayout::Landscape : QPageLayout::Portrait,
                          {18, 14, 18, 14},
                          QPageLayout::Millimeter});
    writer.setResolution(kDotsPerInch);
    writer.setTitle(report.heading);
    writer.setCreator("FSU Scope");
    const QSizeF page(writer.width(), writer.height() - 2 * kBand);

    const size_t signedPages = report.firstPage > 0 ? 1 : 0;
    QTextDocument first;
    QTextDocument rest;
    QTextDocument bands;
    layOut(first, writer, reportHtml(report, true, ReportPart::FirstPage));
    layOut(rest, writer, reportHtml(report, true, signedPages > 0 ? ReportPart::Rest : ReportPart::Whole));
    layOut(bands, writer, (report.heading + report.pageOf).toHtmlEscaped());
    const std::vector<Break> breaks = breaksOf(rest, page.height());

    QPainter painter;
    if (!painter.begin(&writer)) return failure(Tr::tr("The PDF could not be made."));
    painter.setFont(printedFont());
    const size_t pages = signedPages + breaks.size();
    for (size_t number = 0; number < pages; ++number) {
        if (number > 0) writer.newPage();
        paintBands(painter, page, report.heading, report.pageOf.arg(number + 1).arg(pages));
        if (number < signedPages) {
            paintOnOnePage(painter, first, page);
            continue;
        }
        const auto& [top, head] = breaks[number - signedPages];
        if (!head.isEmpty()) paintPart(painter, rest, head, kBand);
        const double bottom = number + 1 < pages ? breaks[number - signedPages + 1].top + 1 : rest.size().height();
        paintPart(painter, rest, {0, top, page.width(), bottom - top}, kBand + head.height());
    }
    painter.end();

    PdfText text;
    for (const QTextDocument* document : {&first, &rest, &bands}) text.add(*document);
    text.mend(bytes.buffer());
    addRareCharacters(bytes.buffer(), first.toRawText() + rest.toRawText() + report.heading, printedFont());
    return bytes.data();
}

}  // namespace fsuscope::commission
