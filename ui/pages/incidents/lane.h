#pragma once

#include <QPainter>

#include "ui/pages/incidents/incident_index.h"

/// A unit's lane of the timeline: what is on it, and how each thing is drawn.
namespace fsuscope::ui {

/// In the order in which they are drawn. Each has a shape of its own.
enum class Sign { Heard, Outage, Incident, Alarm, Login };
QString signLabel(Sign sign);
void paintSign(QPainter& painter, Sign sign, const QRectF& room, int level = 0);

/// Places a span of time across a rectangle.
struct TimeScale {
    Span span{};
    QRectF area{};

    double x(Instant at) const;
    Instant at(double x) const;
};

struct LaneItem {
    Sign sign = Sign::Heard;
    Span span{};
    qint64 message = 0;
    int incident = -1;  ///< Its row.
    const incidents::AlarmSpan* alarm = nullptr;
};

class Lane {
public:
    Lane(const IncidentIndex& index, int row, const TimeScale& scale);

    void paint(QPainter& painter) const;
    /// The topmost first.
    std::vector<LaneItem> itemsAt(double x) const;
    QString describe(const LaneItem& item) const;

private:
    const IncidentIndex& index_;
    TimeScale scale_;
    std::vector<LaneItem> items_;
};

}  // namespace fsuscope::ui
