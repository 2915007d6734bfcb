#pragma once

#include <QWidget>

#include "core/chart/chart_picture.h"
#include "ui/common/text.h"

namespace fsuscope::ui {

/// Shows a ChartPicture. The wheel zooms, dragging pans, and points can be dropped on it.
class ChartView : public QWidget {
    Q_OBJECT

public:
    ChartView();

    void setSeries(std::vector<ChartSeries> series);
    void setSpan(Span span);
    void setFitLimits(bool on);
    void setEmptyText(const Text& text) { emptyText_ = text; }

    const std::vector<ChartSeries>& series() const { return series_; }
    Span span() const { return span_; }
    /// With no cursor, at twice the screen's size.
    QImage image() const;

signals:
    /// The user zoomed or panned.
    void spanChosen(fsuscope::Span span);
    void pointsDropped(const std::vector<fsuscope::PointKey>& keys);
    /// It carried a value of the series with this index.
    void messageWanted(qint64 message, size_t series);

protected:
    void paintEvent(QPaintEvent*) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent*) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void paint(QPainter& painter, std::optional<Instant> cursor) const;
    Instant instantAt(double x) const;

    std::vector<ChartSeries> series_;
    Span span_;
    bool fitLimits_ = false;
    Text emptyText_;
    std::optional<double> cursorX_;
    Instant grabbed_ = 0;
};

}  // namespace fsuscope::ui
