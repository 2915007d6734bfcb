#pragma once

#include <QString>
#include <functional>
#include <optional>

namespace fsuscope {

/// Milliseconds since 1970, UTC, by this computer's clock.
using Instant = qint64;

using Clock = std::function<Instant()>;
Instant systemNow();

/// A date and time as a device writes it, with no zone. The arithmetic is ours because QDateTime is too slow per
/// sample.
struct WallTime {
    qint64 seconds = 0;  ///< Since 1970-01-01 00:00:00 in the same unknown zone.

    struct Parts {
        int year, month, day, hour, minute, second;
    };

    static std::optional<WallTime> fromParts(const Parts& parts);
    /// Reads YYYY-MM-DD hh:mm:ss, also unpadded, with other separators, or as 14 digits.
    static std::optional<WallTime> parse(QStringView text);
    /// What a right clock showed at that instant, in Zone::inForce().
    static WallTime local(Instant instant);

    Parts parts() const;
    QString toString() const;
    Instant asLocalInstant() const;

    auto operator<=>(const WallTime&) const = default;
};

/// How much of a message's time its source gave. Sessions store the number.
enum class Timing { Exact, TimeOfDay, None };
/// With milliseconds, and without what is not known.
QString formatAsKnown(Instant instant, Timing timing);

/// YYYY-MM-DD hh:mm:ss in Zone::inForce().
QString formatInstant(Instant instant);
/// The same with milliseconds.
QString formatInstantExactly(Instant instant);
/// For people: "12 s", "3 min", "2 h 5 min".
QString formatDuration(qint64 seconds);

}  // namespace fsuscope
