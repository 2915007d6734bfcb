#pragma once

#include <QHashFunctions>
#include <QJsonObject>
#include <memory>
#include <tuple>

#include "core/base/time.h"
#include "core/site/fields.h"

namespace fsuscope {

struct SignalEntry;

/// Whether it is a device beneath the FSU: 40:01 (YD/T 1363.3's class and address, with #2 for a second pack),
/// modbus:3 or dlt645:000000000161, perhaps after the place of its bus and a slash.
bool isBusDevice(const QString& device);

/// One measuring point. In a request, an empty signal means the whole device.
struct PointKey {
    QString device{};
    QString signal{};
    QString number{};  ///< Three digits, so that 1 and 001 are one point.

    static QString normalNumber(const QString& asSent);
    QString toString() const;

    /// What another SC says of a point has its site in its device, as DEVICE@SITE. So two sites' devices stay apart,
    /// and it is never taken for what the unit itself said.
    PointKey relayedFrom(const QString& site) const { return {device + '@' + site, signal, number}; }
    bool isRelayed() const { return device.contains('@'); }
    QString site() const { return isRelayed() ? device.section('@', -1) : QString(); }
    PointKey withoutSite() const { return {isRelayed() ? device.section('@', 0, -2) : device, signal, number}; }

    bool operator==(const PointKey&) const = default;
    bool operator<(const PointKey& other) const {
        return std::tie(device, signal, number) < std::tie(other.device, other.signal, other.number);
    }
};

inline size_t qHash(const PointKey& key, size_t seed = 0) {
    return qHashMulti(seed, key.device, key.signal, key.number);
}

// Sessions store these enumerations as numbers: add to their ends only.
enum class PointType { Unknown, AI, DI, AO, DO };
enum class Quality { Normal, Alarm, Invalid };
enum class AlarmFlag { Begin, End };
enum class AlarmSource {
    Reported,
    Point,
    Logged,
    Listed,   ///< It is on the unit's list of active alarms; or, for an end, no longer on it.
    Relayed,  ///< By a lower SC.
};

/// What the real SC made of a report.
enum class Receipt {
    None,  ///< No real SC was involved, or the file does not hold its side.
    Accepted,
    Refused,
    Unanswered,  ///< It could not be reached, or gave no whole answer.
    Awaited,     ///< The report is on its way. A session that ends so is read as Unanswered.
};

struct ScAnswer {
    Receipt receipt = Receipt::None;
    std::optional<qint64> delayMs{};  ///< From the report to its answer, where one came and both have exact times.
    qint64 message = 0;               ///< The answer, where one came.
    bool retried = false;             ///< The SC had not accepted an earlier report of the same event.
    bool delivered = false;           ///< We sent it afterwards, so it proves nothing of the unit's reporting.

    bool accepted() const { return receipt == Receipt::Accepted; }
    bool awaited() const { return receipt == Receipt::Awaited; }
    bool failed() const { return receipt == Receipt::Refused || receipt == Receipt::Unanswered; }
    /// "accepted", "refused" or "unanswered". Empty for None.
    QString name() const;
    /// "Accepted after 12 ms". Empty for None.
    QString label() const;
    bool operator==(const ScAnswer&) const = default;
};

QString typeName(PointType type);
QString typeLabel(PointType type);
QString sourceName(AlarmSource source);
QString sourceLabel(AlarmSource source);
QString qualityName(Quality quality);
QString qualityLabel(Quality quality);
/// Level 1 is the most severe; 0 is unknown.
QString levelLabel(int level);

struct Reading {
    std::optional<double> value{};
    QString text{};  ///< Where the unit sent text instead of a number.
    Quality quality = Quality::Normal;
    std::optional<WallTime> sampledAt{};  ///< By the unit's clock.
    Instant at = 0;                       ///< By ours. Charts use this one, since a unit's clock may be anywhere.
    qint64 message = 0;
    bool historic = false;  ///< From the unit's own records. `at` is then when it was sampled, by our clock.

    bool operator==(const Reading&) const = default;
};

struct Sample {
    PointKey key{};
    PointType type = PointType::Unknown;
    bool alarmPoint = false;  ///< A point that reads non-zero while its alarm stands.
    Reading reading{};
    QString numberAsSent{};  ///< Where it is not the key's. It is not stored.
    /// Its name, unit and meaning, where they come from a device model and not from a dictionary.
    std::shared_ptr<const SignalEntry> described{};
};

/// The beginning or the end of an alarm.
struct Alarm {
    QString serial{};
    PointKey key{};
    AlarmFlag flag = AlarmFlag::Begin;
    int level = 0;
    QString text{};
    std::optional<double> value{};
    std::optional<WallTime> time{};
    QString code{};
    QString remark{};
    AlarmSource source = AlarmSource::Reported;
    bool alreadyStanding = false;  ///< It was there at the first reading, so it began at some time before.
    Instant at = 0;
    qint64 message = 0;
    QString signalAsSent{};  ///< Where the ID also holds the state, which the key's does not.
    ScAnswer sc{};
    bool settled = false;  ///< It has been found to be no resend, as has every alarm that a session holds.

    PointKey shownKey() const { return signalAsSent.isEmpty() ? key : PointKey{key.device, signalAsSent, key.number}; }
    WallTime shownTime() const { return time.value_or(WallTime::local(at)); }
};

/// A point's threshold, storage rule, configuration or commanded value.
struct Setting {
    PointKey key{};
    PointType type = PointType::Unknown;
    Fields fields{};

    bool operator==(const Setting&) const = default;
};

struct Device {
    QString id{};
    Fields fields{};
    std::vector<Setting> points{};

    bool operator==(const Device&) const = default;
};

/// A stretch of time in which the unit's data kept coming. Between two of them, charts show a gap.
struct Span {
    Instant from = 0;
    Instant to = 0;

    bool contains(Instant at) const { return at >= from && at <= to; }
    bool operator==(const Span&) const = default;
};

QJsonArray keyToJson(const PointKey& key);
PointKey keyFromJson(const QJsonValue& json);
QJsonObject toJson(const Setting& setting);
QJsonObject toJson(const Device& device);
Setting settingFromJson(const QJsonObject& json);
Device deviceFromJson(const QJsonObject& json);

}  // namespace fsuscope
