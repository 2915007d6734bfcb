#pragma once

#include <QJsonObject>
#include <optional>

#include "core/base/zone.h"
#include "core/site/model.h"

namespace fsuscope {

/// In rising order of trust. Sessions store the number.
enum class ClockSource { SampleTime, HttpDate, TimeCheck, ReportTime };

struct ClockOffset {
    qint64 seconds = 0;  ///< Positive where the unit is ahead of us.
    ClockSource source = ClockSource::HttpDate;

    /// Both editions allow 10 s.
    bool tooLarge() const { return qAbs(seconds) > 10; }
    QString text() const;
    QString sourceName() const;
    QString sourceLabel() const;
    bool operator==(const ClockOffset&) const = default;
};

enum class TextEncoding { Utf8, Gbk, Gb18030 };

/// As profiles, sessions and the command line name them, in that order.
QStringList textEncodingNames();

/// The encoding that a unit speaks.
struct UnitEncoding {
    TextEncoding encoding = TextEncoding::Utf8;
    bool proven = false;  ///< By its Chinese text. Until then it is what the unit declares, or a guess.

    bool operator==(const UnitEncoding&) const = default;
};

/// What we know of the unit itself.
struct UnitInfo {
    QString id{};
    QString dialect{};
    QString url{};   ///< Where we call it.
    Fields facts{};  ///< Its version, addresses, site, room and load, as last reported.
    std::optional<ClockOffset> clock{};
    bool simulated = false;
    bool changesOnly = false;  ///< Its replies leave out what has not changed, so an old value is not a missing one.

    Instant reportingSince = 0;  ///< When it first logged in or reported to us, if it has.
    QString redirectedTo{};      ///< The address that our answer to its LOGIN told it to report to.

    UnitEncoding text{};
    std::optional<Zone> keptZone{};  ///< The session's zone, which is stored separately.

    QString relayedTo{};        ///< The real SC's URL, while we relay to it.
    Instant relayingSince = 0;  ///< When we first passed a request of the unit's on, if we have.

    /// The site's. It is never inferred from the unit.
    const Zone& zone() const { return keptZone ? *keptZone : Zone::inForce(); }
    /// What its clock showed at that instant.
    WallTime wallTimeAt(Instant instant) const;
    /// Converts a time on the unit's clock to an instant on ours.
    Instant instantOf(WallTime time) const;
    /// Sets each sample's instant from its sample time.
    void placeInTime(std::vector<Sample>& samples) const;

    /// The header fields that every request to it carries.
    Fields requestHeader() const;
    /// Takes the descriptive fields of a message, never its credentials.
    void learn(const Fields& header);

    QJsonObject toJson() const;
    static UnitInfo fromJson(const QJsonObject& json);
    bool operator==(const UnitInfo&) const = default;
};

/// Our simulator's firmware version starts with this.
inline constexpr QStringView kSimulatorVersionPrefix = u"FSUScope-Sim";

}  // namespace fsuscope
