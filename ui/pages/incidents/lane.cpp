#include "ui/pages/incidents/lane.h"

#include <cmath>

#include "core/base/tr.h"
#include "ui/common/theme.h"
#include "ui/pages/incidents/incident_words.h"

namespace fsuscope::ui {
namespace {

/// A band across the room, between two fractions of its height, and wide enough to be seen.
QRectF bandOf(const QRectF& room, double top, double bottom) {
    return {room.left(), std::round(room.top() + room.height() * top), std::max(room.width(), 4.0),
            std::round(room.height() * (bottom - top))};
}

void paintHatched(QPainter& painter, const QRectF& box, const QColor& ink) {
    painter.fillRect(box, tint(ink));
    painter.fillRect(box, QBrush(ink, Qt::BDiagPattern));
    painter.setPen(ink);
    painter.drawRect(box);
}

void paintBracket(QPainter& painter, const QRectF& box, const QColor& ink) {
    painter.setPen(QPen(ink, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawPolyline(QPolygonF({box.topLeft(), box.bottomLeft(), box.bottomRight(), box.topRight()}));
}

void paintMarker(QPainter& painter, const QPolygonF& shape, const QColor& ink) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(color(Tone::Surface));
    painter.setBrush(ink);
    painter.drawPolygon(shape);
}

}  // namespace

QString signLabel(Sign sign) {
    switch (sign) {
        case Sign::Heard: return Tr::tr("In contact");
        case Sign::Outage: return kindLabel(incidents::Kind::Outage);
        case Sign::Incident: return Tr::tr("Other incident");
        case Sign::Alarm: return Tr::tr("Alarm");
        case Sign::Login: return Tr::tr("Login");
    }
    return {};
}

void paintSign(QPainter& painter, Sign sign, const QRectF& room, int level) {
    const double size = room.height() * 0.23;
    const double x = room.left();
    const double middle = room.center().y();
    const double top = room.top() + 1;
    painter.save();
    switch (sign) {
        case Sign::Heard:
            painter.fillRect(QRectF(x, std::round(middle) - 1, std::max(2.0, room.width()), 2), color(Tone::Good));
            break;
        case Sign::Outage: paintHatched(painter, bandOf(room, 0.22, 0.76), color(Tone::Bad)); break;
        case Sign::Incident: paintBracket(painter, bandOf(room, 0.68, 0.86), color(Tone::Warning)); break;
        case Sign::Alarm:
            painter.fillRect(QRectF(x, top + 1, room.width(), 2), levelColor(level));
            paintMarker(painter, QPolygonF({{x - size, top}, {x + size, top}, {x, top + 2 * size}}), levelColor(level));
            break;
        case Sign::Login:
            paintMarker(painter,
                        QPolygonF({{x - size, middle}, {x, middle - size}, {x + size, middle}, {x, middle + size}}),
                        color(Tone::Accent));
    }
    painter.restore();
}

double TimeScale::x(Instant at) const {
    const auto part = static_cast<double>(std::clamp(at, span.from, span.to) - span.from);
    return area.left() + area.width() * part / static_cast<double>(std::max<qint64>(1, span.to - span.from));
}

Instant TimeScale::at(double x) const {
    const double part = std::clamp((x - area.left()) / std::max(1.0, area.width()), 0.0, 1.0);
    return span.from + std::llround(part * static_cast<double>(span.to - span.from));
}

Lane::Lane(const IncidentIndex& index, int row, const TimeScale& scale) : index_(index), scale_(scale) {
    const incidents::UnitSummary& unit = index.unitAt(row);
    items_.push_back({Sign::Heard, unit.heard});
    for (const int each : index.incidentsOf(unit.unit)) {
        const incidents::Incident& incident = index.incidentAt(each);
        items_.push_back({.sign = incident.kind == incidents::Kind::Outage ? Sign::Outage : Sign::Incident,
                          .span = {incident.start, incident.end},
                          .incident = each});
    }
    std::ranges::stable_sort(items_, {}, &LaneItem::sign);
    for (const incidents::AlarmSpan& alarm : unit.alarms)
        items_.push_back({.sign = Sign::Alarm, .span = alarm.span, .message = alarm.message, .alarm = &alarm});
    for (const incidents::Mark& login : unit.logins)
        items_.push_back({Sign::Login, {login.at, login.at}, login.message});
    std::erase_if(items_, [&](const LaneItem& item) {
        return item.span == Span() || item.span.to < scale.span.from || item.span.from > scale.span.to;
    });
}

void Lane::paint(QPainter& painter) const {
    // A storm puts thousands of alarms on the same few pixels.
    std::tuple<Sign, double, double, int> last{Sign::Heard, -1, -1, 0};
    for (const LaneItem& item : items_) {
        const double left = std::round(scale_.x(item.span.from));
        const double right = std::round(scale_.x(item.span.to));
        const int level = item.alarm ? item.alarm->level : 0;
        if (const std::tuple place{item.sign, left, right, level}; std::exchange(last, place) != place)
            paintSign(painter, item.sign, {left, scale_.area.top(), right - left, scale_.area.height()}, level);
    }
}

std::vector<LaneItem> Lane::itemsAt(double x) const {
    const double reach = scale_.area.height() / 4;
    std::vector<LaneItem> found;
    std::copy_if(items_.rbegin(), items_.rend(), std::back_inserter(found), [&](const LaneItem& item) {
        return x >= scale_.x(item.span.from) - reach && x <= scale_.x(item.span.to) + reach;
    });
    if (found.size() > 1 && found.back().sign == Sign::Heard) found.pop_back();
    return found;
}

QString Lane::describe(const LaneItem& item) const {
    QString what = item.incident >= 0 ? kindLabel(index_.incidentAt(item.incident).kind) : signLabel(item.sign);
    if (item.alarm) {
        if (item.alarm->level != 0) what += " · " + levelLabel(item.alarm->level);
        what += " · " + item.alarm->text.left(80);
        if (item.alarm->standing) what += " · " + Tr::tr("Had not ended");
    }
    return stretchWithin(item.span, index_.analysis().span) + "  " + what;
}

}  // namespace fsuscope::ui
