#include "ui/help/manual_view.h"

#include "ui/common/theme.h"

#include <QFile>
#include <QRegularExpression>
#include <QResizeEvent>
#include <QTextBlock>
#include <QTextTable>

namespace fsuscope::ui {
namespace {

/// As GitHub makes it.
QString anchorOf(const QString& heading) {
    static const QRegularExpression dropped(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(dropped).replace(' ', '-');
}

void changeFragments(QTextDocument* document, const std::function<bool(QTextCharFormat&)>& change) {
    std::vector<std::pair<QTextCursor, QTextCharFormat>> changes;
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            QTextCharFormat format = part.fragment().charFormat();
            if (!change(format)) continue;
            QTextCursor cursor(document);
            cursor.setPosition(part.fragment().position());
            cursor.setPosition(cursor.position() + part.fragment().length(), QTextCursor::KeepAnchor);
            changes.emplace_back(cursor, format);
        }
    }
    for (auto& [cursor, format] : changes) cursor.setCharFormat(format);
}

void nameHeadings(QTextDocument* document) {
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 0) continue;
        QTextCharFormat named;
        named.setAnchor(true);
        named.setAnchorNames({anchorOf(block.text())});
        QTextCursor cursor(block);
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(named);
    }
}

void dressTable(QTextTable* table) {
    QTextTableFormat format = table->format();
    format.setBorderCollapse(true);
    format.setBorder(0);
    format.setCellPadding(5);
    format.setTopMargin(6);
    format.setBottomMargin(10);
    table->setFormat(format);
    for (int i = 0; i < table->rows() * table->columns(); ++i) {
        QTextTableCell cell = table->cellAt(i / table->columns(), i % table->columns());
        QTextTableCellFormat ruled = cell.format().toTableCellFormat();
        ruled.setBottomBorder(1);
        ruled.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        ruled.setBottomBorderBrush(color(Tone::Border));
        cell.setFormat(ruled);
    }
}

}  // namespace

ManualView::ManualView() {
    setObjectName("manualText");
    setTabChangesFocus(true);
}

void ManualView::doSetSource(const QUrl& address, QTextDocument::ResourceType) {
    const QUrl page = source().resolved(address);
    QTextBrowser::doSetSource(page, QTextDocument::MarkdownResource);
    dress();
    if (page.hasFragment()) scrollToAnchor(page.fragment(QUrl::FullyDecoded));
}

void ManualView::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) fitPictures();
}

void ManualView::dress() {
    QTextCursor edit(document());
    edit.beginEditBlock();
    document()->setDocumentMargin(18);
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) dressTable(table);
    }
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 1) format.setTopMargin(18);
        if (format.headingLevel() > 0) format.setBottomMargin(8);
        if (block.textList()) format.setBottomMargin(4);
        format.setNonBreakableLines(false);
        if (format != block.blockFormat()) QTextCursor(block).setBlockFormat(format);
    }
    changeFragments(document(), [this](QTextCharFormat& format) {
        if (format.fontFixedPitch()) format.setFont(monospaceFont(), QTextCharFormat::FontPropertiesSpecifiedOnly);
        if (format.anchorHref().isEmpty()) return format.fontFixedPitch();
        // A link to the source code leads nowhere here.
        if (QFile::exists(':' + source().resolved(format.anchorHref()).path())) {
            format.setForeground(color(Tone::Accent));
        } else {
            format = {};
        }
        return true;
    });
    nameHeadings(document());
    edit.endEditBlock();
    fitPictures();
}

void ManualView::fitPictures() {
    const int width = viewport()->width() - 40;
    changeFragments(document(), [this, width](QTextCharFormat& format) {
        if (!format.isImageFormat() || width <= 0) return false;
        // Scaled here, since the document would do it coarsely.
        const QUrl address = source().resolved(format.toImageFormat().name());
        const QPixmap picture(':' + address.path());
        const int shown = std::min(width, picture.width());
        document()->addResource(QTextDocument::ImageResource, address,
                                picture.scaledToWidth(qRound(shown * devicePixelRatio()), Qt::SmoothTransformation));
        format.setProperty(QTextFormat::ImageName, address.toString());
        format.setProperty(QTextFormat::ImageWidth, static_cast<double>(shown));
        return true;
    });
}

}  // namespace fsuscope::ui
