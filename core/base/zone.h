#pragma once

#include <QJsonObject>

#include "core/base/result.h"
#include "core/base/time.h"

namespace fsuscope {

/// The time zone of a site. Devices write their times without one.
class Zone {
public:
    /// UTC+8, the default for a site.
    static Zone ofChina();
    static Zone ofComputer();
    /// "UTC+8", "+05:30", "UTC", or a name such as "Asia/Shanghai".
    static Result<Zone> parse(const QString& typed);
    /// The same, where an empty text is no zone.
    static Result<std::optional<Zone>> parseIfGiven(const QString& typed);

    /// That of the session which this thread works for, or with none this computer's. WallTime::local() and
    /// formatInstant() go by it.
    static const Zone& inForce();
    void putInForce() const;

    /// Seconds east of UTC.
    int offsetAt(Instant instant) const;
    WallTime wallTime(Instant instant) const;
    Instant instantOf(WallTime time) const;

    /// In the form that parse() reads.
    QString name() const;
    /// "UTC+8".
    QString labelAt(Instant instant) const;

    QJsonObject toJson() const;
    static Zone fromJson(const QJsonObject& json);
    bool operator==(const Zone&) const = default;

private:
    Zone(QByteArray id, int offset) : id_(std::move(id)), offset_(offset) {}

    QByteArray id_;  ///< Empty for a fixed offset.
    int offset_;     ///< It also stands in for an ID that this computer does not know.
};

/// Puts a zone in force on this thread while it lives. Scopes may end in any order, as sessions do: the newest one that
/// is left holds.
class ZoneScope {
public:
    explicit ZoneScope(const Zone& zone);
    ~ZoneScope();
    Q_DISABLE_COPY_MOVE(ZoneScope)

private:
    Zone before_ = Zone::inForce();
    ZoneScope* older_;
    ZoneScope* newer_ = nullptr;
};

/// How a session that is recorded into gets its zone, unless it has one.
struct ZoneChoice {
    std::optional<Zone> given{};  ///< By the user. A session that has another refuses it.
    Zone otherwise = Zone::ofChina();

    /// Whether a session that has this zone can be used. The error is a cause, not a sentence.
    Result<> agreesWith(const Zone& kept) const;
};

}  // namespace fsuscope
