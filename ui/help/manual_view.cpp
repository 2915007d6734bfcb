#include "ui/help/manual_view.h"

#include "core/base/json_file.h"
#include "ui/common/theme.h"

#include <QFile>
#include <QPointer>
#include <QRegularExpression>
#include <QResizeEvent>
#include <QScrollBar>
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

void dress(QTextDocument* document, const QUrl& page) {
    document->setDocumentMargin(18);
    for (QTextFrame* frame : document->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) dressTable(table);
    }
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 1) format.setTopMargin(18);
        if (format.headingLevel() > 0) format.setBottomMargin(8);
        if (block.textList()) format.setBottomMargin(4);
        format.setNonBreakableLines(false);
        if (format != block.blockFormat()) QTextCursor(block).setBlockFormat(format);
    }
    changeFragments(document, [&page](QTextCharFormat& format) {
        if (format.fontFixedPitch()) format.setFont(monospaceFont(), QTextCharFormat::FontPropertiesSpecifiedOnly);
        if (!format.isAnchor()) return format.fontFixedPitch();
        // A link to the source code leads nowhere here.
        if (QFile::exists(':' + page.resolved(format.anchorHref()).path())) {
            format.setForeground(color(Tone::Accent));
        } else {
            format = {};
        }
        return true;
    });
    nameHeadings(document);
}

/// Scaled here, since the document would do it coarsely.
void fitPictures(QTextDocument* document, const QUrl& page, const QWidget* viewport) {
    changeFragments(document, [&](QTextCharFormat& format) {
        if (!format.isImageFormat()) return false;
        const QUrl address = page.resolved(format.toImageFormat().name());
        const QPixmap picture(':' + address.path());
        const int width = std::min(std::max(100, viewport->width() - 40), picture.width());
        document->addResource(
            QTextDocument::ImageResource, address,
            picture.scaledToWidth(qRound(width * viewport->devicePixelRatio()), Qt::SmoothTransformation));
        format.setProperty(QTextFormat::ImageName, address.toString());
        format.setProperty(QTextFormat::ImageWidth, static_cast<double>(width));
        return true;
    });
}

}  // namespace

ManualView::ManualView() {
    setObjectName("manualText");
    setOpenLinks(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);  // A bar that came and went would resize the pictures in a loop.
    connect(this, &QTextBrowser::anchorClicked, this, &ManualView::open);
}

void ManualView::open(const QUrl& address) {
    const QUrl wanted = page_.resolved(address);
    if (wanted == page_) return;
    if (!page_.isEmpty()) trail_.emplace_back(page_, verticalScrollBar()->value());
    load(wanted.adjusted(QUrl::RemoveFragment));
    if (wanted.hasFragment()) scrollToAnchor(wanted.fragment(QUrl::FullyDecoded));
}

void ManualView::showAgain(const QUrl& page) {
    QScrollBar* bar = verticalScrollBar();
    const double share = bar->value() / std::max(1.0, document()->size().height());
    load(page);
    bar->setValue(qRound(share * document()->size().height()));
}

void ManualView::goBack() {
    if (trail_.empty()) return;
    const auto [page, scrolled] = trail_.back();
    trail_.pop_back();
    load(page);
    verticalScrollBar()->setValue(scrolled);
}

// It fills a new document, because the one on show would lay a table out again for each cell.
void ManualView::load(const QUrl& page) {
    page_ = page;
    auto* fresh = new QTextDocument(this);
    fresh->setUndoRedoEnabled(false);
    fresh->setDefaultFont(font());
    fresh->setMarkdown(QString::fromUtf8(readWholeFile(':' + page.path()).value_or(QByteArray())));
    dress(fresh, page);
    fitPictures(fresh, page, viewport());
    const QPointer old = document();
    setDocument(fresh);
    delete old;
    emit opened(page);
}

void ManualView::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) fitPictures(document(), page_, viewport());
}

}  // namespace fsuscope::ui
