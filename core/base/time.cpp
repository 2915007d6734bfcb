#include "core/base/time.h"

#include <QDateTime>
#include <array>
#include <chrono>
#include <cstdio>

#include "core/base/tr.h"
#include "core/base/zone.h"

namespace fsuscope {

namespace chrono = std::chrono;

Instant systemNow() {
    return QDateTime::currentMSecsSinceEpoch();
}

std::optional<WallTime> WallTime::fromParts(const Parts& p) {
    const auto within = [](int value, int low, int high) { return value >= low && value <= high; };
    if (!within(p.year, 1900, 9999) || !within(p.month, 1, 12) || !within(p.day, 1, 31) || !within(p.hour, 0, 23) ||
        !within(p.minute, 0, 59) || !within(p.second, 0, 60)) {
        return std::nullopt;
    }
    const chrono::year_month_day date = chrono::year(p.year) / p.month / p.day;
    if (!date.ok()) return std::nullopt;
    const qint64 days = chrono::sys_days(date).time_since_epoch().count();
    return WallTime{((days * 24 + p.hour) * 60 + p.minute) * 60 + p.second};
}

std::optional<WallTime> WallTime::parse(QStringView text) {
    const auto separates = [](QChar c) {
        return c == u'-' || c == u':' || c == u' ' || c == u'/' || c == u'.' || c == u'T';
    };
    std::array<int, 6> numbers{};
    qsizetype at = 0;
    const auto atDigit = [&] { return at < text.size() && text[at] >= u'0' && text[at] <= u'9'; };
    for (size_t i = 0; i < numbers.size(); ++i) {
        while (i > 0 && at < text.size() && separates(text[at])) ++at;
        if (!atDigit()) return std::nullopt;
        for (int digits = i == 0 ? 4 : 2; digits > 0 && atDigit(); --digits) {
            numbers[i] = numbers[i] * 10 + (text[at++].unicode() - '0');
        }
    }
    if (atDigit()) return std::nullopt;
    return fromParts({numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]});
}

WallTime WallTime::local(Instant instant) {
    return Zone::inForce().wallTime(instant);
}

WallTime::Parts WallTime::parts() const {
    const chrono::sys_seconds time{chrono::seconds(seconds)};
    const auto midnight = chrono::floor<chrono::days>(time);
    const chrono::year_month_day date(midnight);
    const auto rest = static_cast<int>((time - midnight).count());
    return {int(date.year()), int(unsigned(date.month())), int(unsigned(date.day())), rest / 3600, rest / 60 % 60,
            rest % 60};
}

QString WallTime::toString() const {
    const Parts p = parts();
    std::array<char, 80> text{};
    std::snprintf(text.data(), text.size(), "%04d-%02d-%02d %02d:%02d:%02d", p.year, p.month, p.day, p.hour, p.minute,
                  p.second);
    return QString::fromLatin1(text.data());
}

Instant WallTime::asLocalInstant() const {
    return Zone::inForce().instantOf(*this);
}

QString formatInstant(Instant instant) {
    return WallTime::local(instant).toString();
}

QString formatInstantExactly(Instant instant) {
    return formatInstant(instant) + '.' + QString::number(instant % 1000).rightJustified(3, '0');
}

QString formatAsKnown(Instant instant, Timing timing) {
    return timing == Timing::None ? QString() : formatInstantExactly(instant).mid(timing == Timing::Exact ? 0 : 11);
}

QString formatDuration(qint64 seconds) {
    if (seconds < 120) return Tr::tr("%1 s").arg(seconds);
    if (seconds < 3600) return Tr::tr("%1 min").arg(seconds / 60);
    if (seconds < 48 * 3600) return Tr::tr("%1 h %2 min").arg(seconds / 3600).arg(seconds / 60 % 60);
    return Tr::tr("%1 days").arg(seconds / 86400);
}

}  // namespace fsuscope
