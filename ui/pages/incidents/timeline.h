#pragma once

#include <QStyledItemDelegate>

#include "ui/pages/incidents/lane.h"

namespace fsuscope::ui {

class TablePanel;

/// Draws one column of the table of units as their lanes, under an axis of time. So the lanes sort, filter and scroll
/// with the units, and only those in sight are drawn.
class Timeline : public QStyledItemDelegate {
    Q_OBJECT

public:
    /// The index must outlive it.
    Timeline(TablePanel& units, int column, const IncidentIndex& index);

    /// What the user has dragged over.
    const std::optional<Span>& stretch() const { return stretch_; }
    void setStretch(const std::optional<Span>& stretch);
    /// With no span, it shows the whole recording.
    void zoomTo(const std::optional<Span>& span);
    bool isZoomed() const { return zoom_.has_value(); }
    void redraw();

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& cell) const override;
    bool helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                   const QModelIndex& cell) override;

signals:
    void dragged();
    /// By their rows. The incident is -1 where none was under the mouse.
    void clicked(int unit, int incident);
    void messageWanted(qint64 id);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    TimeScale scaleAcross(int top = 0, int height = 0) const;
    Lane laneOf(const QModelIndex& cell) const;
    void paintAxis();
    bool takeMouse(const QMouseEvent& event);
    void click(const QModelIndex& cell, int x, bool twice);

    TablePanel& units_;
    int column_;
    const IncidentIndex& index_;
    QWidget* axis_;
    std::optional<Span> stretch_;
    std::optional<Span> zoom_;
    std::optional<int> pressedAt_;
    bool dragging_ = false;
};

/// Names each shape.
QWidget* makeTimelineLegend();

}  // namespace fsuscope::ui
