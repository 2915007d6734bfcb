#include "core/chart/chart_picture.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/base/text.h"
#include "core/chart/time_ticks.h"
#include "core/site/health.h"

namespace fsuscope {
namespace {

constexpr double kLegendHeight = 28;
constexpr double kHugeValue = 1e100;  // Beyond it, differences could overflow.

QString labelOf(const Limit& limit) {
    return singleLine(limit.name) + ' ' + formatNumber(limit.value);
}

/// Step by step, because a wide line with joins takes time in the square of its crossings. A dense one is thin, and its
/// points within one pixel become a bar.
void drawLine(QPainter& painter, const QPolygonF& points, const QColor& color) {
    const bool dense = points.size() > 300;
    QList<QLineF> steps;
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (qsizetype first = 0, last = 0; last + 1 < points.size(); first = last) {
        const double column = std::floor(points[first].x());
        double top = points[first].y();
        double bottom = top;
        while (dense && last + 1 < points.size() && points[last].x() < column + 1 &&
               points[last + 1].x() - points[last].x() < 1) {
            top = std::min(top, points[++last].y());
            bottom = std::max(bottom, points[last].y());
        }
        if (last == first) {
            steps << QLineF(points[first], points[++last]);
        } else {
            painter.fillRect(QRect(static_cast<int>(column), static_cast<int>(top), 1,
                                   static_cast<int>(bottom) - static_cast<int>(top) + 1),
                             color);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(color, dense ? 1 : 1.8, Qt::SolidLine, Qt::SquareCap));
    painter.drawLines(steps);
}

}  // namespace

void extendTrace(Trace& trace, const Site& site, const PointKey& key, const std::vector<Reading>& readings) {
    isHealth(key) ? trace.appendHealth(readings) : trace.append(readings, site.coverage(), site.unit().changesOnly);
}

ChartSeries describeSeries(const Site& site, const PointKey& key, const Trace& trace, const QColor& color,
                           Instant first) {
    const Point* point = site.point(key);
    const bool stepped = point && (point->type == PointType::DI || point->type == PointType::DO);
    ChartSeries series{site.deviceName(key.device) + " · " + site.pointName(key),
                       stepped ? QString() : site.unitOf(key),
                       stepped,
                       color,
                       &trace,
                       stepped ? std::vector<Limit>() : site.limitsOf(key)};
    series.valueText = [&site, key](double value) { return site.valueText(key, {.value = value}); };
    for (const Episode& episode : site.episodes()) {
        const Alarm& alarm = episode.event();
        if (!site.concerns(alarm.key, key)) continue;
        series.alarms.push_back({episode.begin ? episode.begin->at : first,
                                 episode.end ? std::optional(episode.end->at) : std::nullopt, site.levelOf(alarm),
                                 site.textOf(alarm)});
    }
    return series;
}

QRectF ChartPicture::plotArea(const QRectF& area) {
    return area.adjusted(68, 6, -20, -30);
}

ChartPicture::ChartPicture(const std::vector<ChartSeries>& series, Span span, const QRectF& area, bool fitLimits,
                           Colors colors)
    : colors_(colors), span_{span.from, std::max(span.to, span.from + 1)}, plot_(plotArea(area)) {
    for (const ChartSeries& each : series) {
        // States of different points have different names, so each has its own lane.
        auto lane = std::ranges::find_if(lanes_, [&](const Lane& l) {
            return !each.stepped && !l.series[0]->stepped && l.series[0]->unit == each.unit;
        });
        if (lane == lanes_.end()) lane = lanes_.emplace(lanes_.end());
        lane->series.push_back(&each);
        lane->lines.push_back(each.trace->lines(span_, static_cast<int>(plot_.width()), each.stepped));
    }
    const auto weight = [](const Lane& lane) { return lane.series[0]->stepped ? 1.0 : 3.0; };
    double total = 0;
    for (const Lane& lane : lanes_) total += weight(lane);
    const double room = std::max(1.0, plot_.height() - kLegendHeight * static_cast<double>(lanes_.size()));
    double top = plot_.top();
    for (Lane& lane : lanes_) {
        lane.plot = {plot_.left(), top + kLegendHeight, plot_.width(), room * weight(lane) / total};
        top = lane.plot.bottom();
        scale(lane, fitLimits);
    }
}

void ChartPicture::scale(Lane& lane, bool fitLimits) {
    double low = std::numeric_limits<double>::max();
    double high = -low;
    const auto include = [&](double value) {
        low = std::min(low, std::clamp(value, -kHugeValue, kHugeValue));
        high = std::max(high, std::clamp(value, -kHugeValue, kHugeValue));
    };
    for (const auto& lines : lane.lines) {
        for (const auto& line : lines) {
            for (const QPointF& point : line) include(point.y());
        }
    }
    if (low > high || lane.series[0]->stepped) {
        include(0);
        include(1);
    }
    // A far threshold would flatten the line, so unless asked, only near ones stretch the axis.
    const double reach = std::max(high - low, std::abs(high) * 0.02);
    const std::pair near(low - reach, high + reach);
    for (const ChartSeries* series : lane.series) {
        for (const Limit& limit : series->limits) {
            if (fitLimits || (limit.value >= near.first && limit.value <= near.second)) include(limit.value);
        }
    }
    const double margin = std::max({(high - low) * 0.15, std::abs(high) * 0.001, high == low ? 0.5 : 1e-6});
    lane.low = low - margin;
    lane.high = high + margin;
}

double ChartPicture::x(double instant) const {
    return plot_.left() +
           (instant - static_cast<double>(span_.from)) / static_cast<double>(span_.to - span_.from) * plot_.width();
}

// A lone reading between two gaps has no width, so a few pixels to either side count as on it.
const Trace::Node* ChartPicture::nodeNear(const Trace& trace, Instant at) const {
    constexpr double kReach = 5;
    const auto& nodes = trace.nodes();
    const auto next = std::ranges::upper_bound(nodes, at, {}, &Trace::Node::at);
    const auto pixelsTo = [&](const Trace::Node& node) {
        return std::abs(x(static_cast<double>(node.at)) - x(static_cast<double>(at)));
    };
    const double before = next == nodes.begin() ? HUGE_VAL : pixelsTo(*std::prev(next));
    const double after = next == nodes.end() ? HUGE_VAL : pixelsTo(*next);
    if (std::min(before, after) > kReach) return trace.at(at);
    return before <= after ? &*std::prev(next) : &*next;
}

std::pair<const ChartSeries*, const Trace::Node*> ChartPicture::valueAt(Instant at, double y) const {
    std::pair<const ChartSeries*, const Trace::Node*> best;
    const auto lane = std::ranges::find_if(lanes_, [&](const Lane& l) { return y <= l.plot.bottom(); });
    if (lane == lanes_.end()) return best;
    const auto distance = [&](const Trace::Node* node) { return node ? std::abs(lane->y(node->value) - y) : HUGE_VAL; };
    for (const ChartSeries* series : lane->series) {
        if (const Trace::Node* node = nodeNear(*series->trace, at); distance(node) < distance(best.second))
            best = {series, node};
    }
    return best;
}

void ChartPicture::paint(QPainter& painter, std::optional<Instant> cursor) const {
    paintTimeAxis(painter);
    for (const Lane& lane : lanes_) {
        paintValueAxis(painter, lane);
        paintLegend(painter, lane, cursor);
        painter.save();
        painter.setClipRect(lane.plot);
        paintAlarms(painter, lane);
        paintLines(painter, lane);
        paintLimits(painter, lane);
        painter.restore();
    }
    if (cursor) paintCursor(painter, *cursor);
}

void ChartPicture::paintTimeAxis(QPainter& painter) const {
    for (const auto& [instant, label] : timeTicks(span_, plot_.width() / 110)) {
        const double at = std::round(x(static_cast<double>(instant)));
        painter.setPen(QPen(colors_.of(Tone::Border), 1, Qt::DotLine));
        for (const Lane& lane : lanes_) painter.drawLine(QPointF(at, lane.plot.top()), QPointF(at, lane.plot.bottom()));
        painter.setPen(colors_.of(Tone::Muted));
        if (at + 24 < plot_.right() + 20) {
            painter.drawText(QRectF(at - 55, plot_.bottom() + 4, 110, 22), Qt::AlignCenter, label);
        }
    }
}

void ChartPicture::paintValueAxis(QPainter& painter, const Lane& lane) const {
    const ChartSeries& first = *lane.series[0];
    const double rough = (lane.high - lane.low) / std::max(first.stepped ? 2.0 : 4.0, lane.plot.height() / 30);
    const double step = first.stepped ? std::max(1.0, niceStep(rough)) : niceStep(rough);
    const double lowest = std::ceil(lane.low / step);
    for (int i = 0; i < 50 && (lowest + i) * step <= lane.high; ++i) {
        const double value = (lowest + i) * step + 0.0;  // The sum turns -0 into 0.
        const double y = std::round(lane.y(value));
        painter.setPen(QPen(colors_.of(Tone::Border), 1, Qt::DotLine));
        painter.drawLine(QPointF(lane.plot.left(), y), QPointF(lane.plot.right(), y));
        painter.setPen(colors_.of(Tone::Muted));
        const QString label = first.stepped ? first.valueText(value) : QString::number(value, 'g', 8);
        painter.drawText(QRectF(lane.plot.left() - 66, y - 10, 60, 20), Qt::AlignRight | Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(label, Qt::ElideRight, 60));
    }
    painter.setPen(colors_.of(Tone::Border));
    painter.drawRect(lane.plot.toRect());
    painter.setPen(colors_.of(Tone::Text));
    painter.drawText(QRectF(lane.plot.left() - 66, lane.plot.top() - kLegendHeight + 4, 60, kLegendHeight - 6),
                     Qt::AlignRight | Qt::AlignVCenter, first.unit);
}

void ChartPicture::paintLimits(QPainter& painter, const Lane& lane) const {
    std::vector<std::pair<const Limit*, double>> inSight;
    std::vector<QRectF> taken;
    for (const ChartSeries* series : lane.series) {
        for (const Limit& limit : series->limits) {
            if (limit.value > lane.high || limit.value < lane.low) continue;
            const double y = std::round(lane.y(limit.value));
            painter.setPen(QPen(colors_.ofLevel(limit.level), 1, Qt::DashLine));
            painter.drawLine(QPointF(lane.plot.left(), y), QPointF(lane.plot.right(), y));
            inSight.emplace_back(&limit, y);
        }
    }
    // After all the lines, so that none strikes one through. A label with no room is left out.
    for (const auto& [shown, y] : inSight) {
        const Limit& limit = *shown;
        const double width = painter.fontMetrics().horizontalAdvance(labelOf(limit)) + 10;
        QRectF box(lane.plot.left() + 8, std::max(lane.plot.top() + 1, std::min(y - 8, lane.plot.bottom() - 17)), width,
                   16);
        while (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
            box.translate(20, 0);
        if (box.right() > lane.plot.right()) continue;
        taken.push_back(box);
        painter.setPen(colors_.ofLevel(limit.level));
        painter.fillRect(box, colors_.of(Tone::Surface));
        painter.drawText(box, Qt::AlignCenter, labelOf(limit));
    }
}

void ChartPicture::paintAlarms(QPainter& painter, const Lane& lane) const {
    for (const ChartSeries* series : lane.series) {
        for (const AlarmMark& alarm : series->alarms) {
            if (alarm.from > span_.to || alarm.to.value_or(span_.to) < span_.from) continue;
            const double left = x(static_cast<double>(std::max(alarm.from, span_.from)));
            const double right = x(static_cast<double>(std::min(alarm.to.value_or(span_.to), span_.to)));
            QColor band = colors_.ofLevel(alarm.level);
            band.setAlpha(28);
            painter.fillRect(QRectF(left, lane.plot.top(), std::max(1.0, right - left), lane.plot.height()), band);
            if (alarm.from < span_.from) continue;
            const double foot = lane.plot.bottom();
            painter.setPen(colors_.ofLevel(alarm.level));
            painter.drawLine(QPointF(left, lane.plot.top()), QPointF(left, foot));
            painter.drawText(QRectF(left + 4, foot - 19, std::max(0.0, right - left - 4), 18), Qt::AlignVCenter,
                             painter.fontMetrics().elidedText("▲ " + singleLine(alarm.text), Qt::ElideRight,
                                                              static_cast<int>(right - left - 4)));
        }
    }
}

void ChartPicture::paintLines(QPainter& painter, const Lane& lane) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (size_t i = 0; i < lane.series.size(); ++i) {
        for (const std::vector<QPointF>& line : lane.lines[i]) {
            QPolygonF points;
            for (const QPointF& point : line) {
                points << QPointF(std::clamp(x(point.x()), -1e5, 1e5),
                                  lane.y(std::clamp(point.y(), lane.low, lane.high)));
            }
            // A lone reading needs a dot.
            painter.setPen(QPen(lane.series[i]->color, 5, Qt::SolidLine, Qt::RoundCap));
            points.size() == 1 ? painter.drawPoint(points[0]) : drawLine(painter, points, lane.series[i]->color);
        }
    }
}

void ChartPicture::paintLegend(QPainter& painter, const Lane& lane, std::optional<Instant> cursor) const {
    double left = lane.plot.left();
    const double top = lane.plot.top() - kLegendHeight + 4;
    const double share = lane.plot.width() / static_cast<double>(lane.series.size());
    for (const ChartSeries* series : lane.series) {
        const Trace::Node* node = series->trace->at(cursor.value_or(span_.to));
        const QString value = node ? series->valueText(node->value) : "—";
        const double valueWidth = std::max(44, painter.fontMetrics().horizontalAdvance(value) + 8);
        const QString name = painter.fontMetrics().elidedText(singleLine(series->name), Qt::ElideLeft,
                                                              static_cast<int>(share - valueWidth - 30));
        const double nameWidth = painter.fontMetrics().horizontalAdvance(name) + 8;
        painter.fillRect(QRectF(left, top + 10, 12, 3), series->color);
        painter.setPen(colors_.of(Tone::Text));
        painter.drawText(QRectF(left + 16, top, nameWidth, kLegendHeight - 6), Qt::AlignVCenter, name);
        painter.setPen(series->color);
        painter.drawText(QRectF(left + 16 + nameWidth, top, valueWidth, kLegendHeight - 6), Qt::AlignVCenter, value);
        left += 22 + nameWidth + valueWidth;
    }
    // The nearest threshold beyond each edge, where there is room.
    double right = lane.plot.right();
    for (const double side : {1.0, -1.0}) {
        const Limit* nearest = nullptr;
        for (const ChartSeries* series : lane.series) {
            for (const Limit& limit : series->limits) {
                const bool beyond = side > 0 ? limit.value > lane.high : limit.value < lane.low;
                if (beyond && (!nearest || side * limit.value < side * nearest->value)) nearest = &limit;
            }
        }
        if (!nearest) continue;
        const QString text = (side > 0 ? "↑ " : "↓ ") + labelOf(*nearest);
        const double width = painter.fontMetrics().horizontalAdvance(text) + 16;
        if ((right -= width) < left) return;
        painter.setPen(colors_.ofLevel(nearest->level));
        painter.drawText(QRectF(right, top, width, kLegendHeight - 6), Qt::AlignRight | Qt::AlignVCenter, text);
    }
}

void ChartPicture::paintCursor(QPainter& painter, Instant cursor) const {
    const double at = x(static_cast<double>(cursor));
    painter.setPen(colors_.of(Tone::Muted));
    for (const Lane& lane : lanes_) painter.drawLine(QPointF(at, lane.plot.top()), QPointF(at, lane.plot.bottom()));
    const QRectF box(std::min(std::max(at - 80, plot_.left() - 60), plot_.right() - 145), plot_.bottom() + 4, 160, 22);
    painter.fillRect(box, colors_.of(Tone::Text));
    painter.setPen(colors_.of(Tone::Surface));
    painter.drawText(box, Qt::AlignCenter, formatInstant(cursor));
}

}  // namespace fsuscope
