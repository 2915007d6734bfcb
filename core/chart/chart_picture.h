#pragma once

#include <QPainter>
#include <functional>

#include "core/chart/colors.h"
#include "core/site/site.h"
#include "core/site/trace.h"

namespace fsuscope {

struct AlarmMark {
    Instant from = 0;
    std::optional<Instant> to{};
    int level = 0;
    QString text{};
};

struct ChartSeries {
    QString name{};
    QString unit{};
    bool stepped = false;
    QColor color{};
    const Trace* trace = nullptr;
    std::vector<Limit> limits{};
    std::vector<AlarmMark> alarms{};
    std::function<QString(double)> valueText{};
};

/// Adds readings of a site's point to its line, which has gaps where the site's data had.
void extendTrace(Trace& trace, const Site& site, const PointKey& key, const std::vector<Reading>& readings);

/// A point with its name, limits and alarms. An alarm with no beginning is drawn from `first`.
ChartSeries describeSeries(const Site& site, const PointKey& key, const Trace& trace, const QColor& color,
                           Instant first);

/// One frame of the chart: a lane with its own axis for each unit, over one time axis. It needs only a QPainter.
class ChartPicture {
public:
    ChartPicture(const std::vector<ChartSeries>& series, Span span, const QRectF& area, bool fitLimits,
                 Colors colors = {});

    /// The legends give the values at `cursor`, or else the last in sight.
    void paint(QPainter& painter, std::optional<Instant> cursor) const;

    /// The part of `area` that stands for time.
    static QRectF plotArea(const QRectF& area);
    size_t laneCount() const { return lanes_.size(); }
    /// In the lane at that height, the value drawn nearest to that place, with its series. Null where there is none.
    std::pair<const ChartSeries*, const Trace::Node*> valueAt(Instant at, double y) const;

private:
    struct Lane {
        std::vector<const ChartSeries*> series{};
        std::vector<std::vector<std::vector<QPointF>>> lines{};
        QRectF plot{};
        double low = 0;
        double high = 1;

        double y(double value) const { return plot.bottom() - (value - low) / (high - low) * plot.height(); }
    };

    double x(double instant) const;
    const Trace::Node* nodeNear(const Trace& trace, Instant at) const;
    static void scale(Lane& lane, bool fitLimits);
    void paintTimeAxis(QPainter& painter) const;
    void paintValueAxis(QPainter& painter, const Lane& lane) const;
    void paintLimits(QPainter& painter, const Lane& lane) const;
    void paintAlarms(QPainter& painter, const Lane& lane) const;
    void paintLines(QPainter& painter, const Lane& lane) const;
    void paintLegend(QPainter& painter, const Lane& lane, std::optional<Instant> cursor) const;
    void paintCursor(QPainter& painter, Instant cursor) const;

    Colors colors_;
    Span span_;
    QRectF plot_;
    std::vector<Lane> lanes_;
};

}  // namespace fsuscope
