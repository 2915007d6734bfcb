#include "core/base/zone.h"

#include <QDateTime>
#include <QRegularExpression>
#include <QTimeZone>

#include "core/base/tr.h"

namespace fsuscope {
namespace {

constexpr int kHour = 3600;

thread_local ZoneScope* newestScope = nullptr;

Zone& zoneOfThread() {
    thread_local Zone zone = Zone::ofComputer();
    return zone;
}

QString offsetLabel(int seconds) {
    const int minutes = qAbs(seconds) / 60;
    if (minutes == 0) return "UTC";
    const QString hours = (seconds < 0 ? "UTC-" : "UTC+") + QString::number(minutes / 60);
    return minutes % 60 == 0 ? hours : hours + QString(":%1").arg(minutes % 60, 2, 10, QChar('0'));
}

}  // namespace

Zone Zone::ofChina() {
    return {{}, 8 * kHour};
}

Zone Zone::ofComputer() {
    static const Zone zone = [] {
        const QDateTime now = QDateTime::currentDateTime();
        const QTimeZone system = QTimeZone::systemTimeZone();
        // Its rules matter only where it has summer time.
        const bool changes = system.isValid() && system.offsetFromUtc(now) == now.offsetFromUtc() &&
                             system.nextTransition(now).atUtc.isValid();
        return Zone(changes ? system.id() : QByteArray(), now.offsetFromUtc());
    }();
    return zone;
}

Result<Zone> Zone::parse(const QString& typed) {
    static const QRegularExpression form(R"(^(?:UTC|GMT)?\s*(?:([-+]?)(0?\d|1[0-4])(?::?([0-5]\d))?)?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const QString text = typed.normalized(QString::NormalizationForm_KC).trimmed();
    if (const auto match = form.match(text); match.hasMatch() && !text.isEmpty()) {
        const int seconds = match.captured(2).toInt() * kHour + match.captured(3).toInt() * 60;
        return Zone({}, match.captured(1) == u"-" ? -seconds : seconds);
    }
    // Qt would also take "CST-8" and "UTC+99" as POSIX rules, in which the sign is the other way round.
    if (const QByteArray id = text.toLatin1(); id.contains('/') && QTimeZone::availableTimeZoneIds().contains(id))
        return Zone(id, QTimeZone(id).offsetFromUtc(QDateTime::currentDateTimeUtc()));
    return failure(Tr::tr("\"%1\" is not a time zone. Give one such as UTC+8 or Asia/Shanghai.").arg(typed));
}

Result<std::optional<Zone>> Zone::parseIfGiven(const QString& typed) {
    if (typed.trimmed().isEmpty()) return std::nullopt;
    return parse(typed).map([](const Zone& zone) { return std::optional(zone); });
}

const Zone& Zone::inForce() {
    return zoneOfThread();
}

void Zone::putInForce() const {
    zoneOfThread() = *this;
}

ZoneScope::ZoneScope(const Zone& zone) : older_(std::exchange(newestScope, this)) {
    if (older_) older_->newer_ = this;
    zone.putInForce();
}

ZoneScope::~ZoneScope() {
    if (older_) older_->newer_ = newer_;
    if (newer_) {
        newer_->older_ = older_;
        newer_->before_ = before_;
    } else {
        newestScope = older_;
        before_.putInForce();
    }
}

int Zone::offsetAt(Instant instant) const {
    if (id_.isEmpty()) return offset_;
    // Looking up the rules is too slow for each sample, and clocks change only on a quarter of an hour.
    thread_local struct {
        QByteArray id;
        QTimeZone rules;
        std::optional<qint64> quarter;
        int offset = 0;
    } last;
    if (last.id != id_) last = {id_, QTimeZone(id_), std::nullopt, 0};
    if (!last.rules.isValid()) return offset_;
    if (const qint64 quarter = instant / 900'000; std::exchange(last.quarter, quarter) != quarter)
        last.offset = last.rules.offsetFromUtc(QDateTime::fromMSecsSinceEpoch(instant, QTimeZone::utc()));
    return last.offset;
}

WallTime Zone::wallTime(Instant instant) const {
    return {instant / 1000 + offsetAt(instant)};
}

Instant Zone::instantOf(WallTime time) const {
    // The guess does not go by offset_, which depends on the season in which the zone was given.
    const Instant guess = (time.seconds - offsetAt(time.seconds * 1000)) * 1000;
    return (time.seconds - offsetAt(guess)) * 1000;
}

QString Zone::name() const {
    return id_.isEmpty() ? offsetLabel(offset_) : QString::fromLatin1(id_);
}

QString Zone::labelAt(Instant instant) const {
    return offsetLabel(offsetAt(instant));
}

QJsonObject Zone::toJson() const {
    return {{"id", QString::fromLatin1(id_)}, {"offset", offset_}};
}

Zone Zone::fromJson(const QJsonObject& json) {
    return {json["id"].toString().toLatin1(), std::clamp(json["offset"].toInt(), -15 * kHour, 15 * kHour)};
}

Result<> ZoneChoice::agreesWith(const Zone& kept) const {
    if (!given || given->offsetAt(systemNow()) == kept.offsetAt(systemNow())) return {};
    return failure(
        Tr::tr("its site is at %1, not %2, and a session keeps its time zone").arg(kept.name(), given->name()));
}

}  // namespace fsuscope
