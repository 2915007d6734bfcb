#include "ui/chart/chart_view.h"

#include <QDropEvent>
#include <QWheelEvent>
#include <cmath>

#include "ui/common/theme.h"
#include "ui/session/point_tree.h"

namespace fsuscope::ui {
namespace {

constexpr double kShortestSpanMs = 5000;
constexpr double kLongestSpanMs = 400.0 * 86400 * 1000;

}  // namespace

ChartView::ChartView() {
    setObjectName("chart");
    setMouseTracking(true);
    setAcceptDrops(true);
    setMinimumSize(400, 170);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ChartView::setSeries(std::vector<ChartSeries> series) {
    series_ = std::move(series);
    update();
}

void ChartView::setSpan(Span span) {
    span_ = span;
    update();
}

void ChartView::setFitLimits(bool on) {
    fitLimits_ = on;
    update();
}

Instant ChartView::instantAt(double x) const {
    const QRectF plot = ChartPicture::plotArea(rect());
    return span_.from + qRound64((x - plot.left()) / plot.width() * static_cast<double>(span_.to - span_.from));
}

void ChartView::paint(QPainter& painter, std::optional<Instant> cursor) const {
    painter.fillRect(rect(), color(Tone::Surface));
    painter.setPen(color(Tone::Border));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    painter.setPen(color(Tone::Muted));
    if (series_.empty()) return painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, emptyText_.toString());
    ChartPicture(series_, span_, rect(), fitLimits_, colors()).paint(painter, cursor);
}

void ChartView::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    paint(painter,
          cursorX_ && span_.contains(instantAt(*cursorX_)) ? std::optional(instantAt(*cursorX_)) : std::nullopt);
}

QImage ChartView::image() const {
    QImage image(size() * 2, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    QPainter painter(&image);
    painter.setFont(font());
    paint(painter, std::nullopt);
    return image;
}

void ChartView::wheelEvent(QWheelEvent* event) {
    const auto length = static_cast<double>(std::max<qint64>(1, span_.to - span_.from));
    const double wanted =
        std::clamp(length * std::pow(0.8, event->angleDelta().y() / 120.0), kShortestSpanMs, kLongestSpanMs);
    const Instant anchor = instantAt(event->position().x());
    const Instant from = anchor - qRound64(static_cast<double>(anchor - span_.from) * wanted / length);
    emit spanChosen({from, from + qRound64(wanted)});
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    grabbed_ = instantAt(event->position().x());
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    cursorX_ = event->position().x();
    if (event->buttons().testFlag(Qt::LeftButton)) {
        const qint64 shift = grabbed_ - instantAt(*cursorX_);
        emit spanChosen({span_.from + shift, span_.to + shift});
    }
    update();
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* event) {
    const auto [series, node] = ChartPicture(series_, span_, rect(), fitLimits_)
                                    .valueAt(instantAt(event->position().x()), event->position().y());
    if (node) emit messageWanted(node->message, static_cast<size_t>(series - series_.data()));
}

void ChartView::leaveEvent(QEvent*) {
    cursorX_.reset();
    update();
}

void ChartView::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!pointsFromMime(event->mimeData()).empty());
}

void ChartView::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    emit pointsDropped(pointsFromMime(event->mimeData()));
}

}  // namespace fsuscope::ui
