#pragma once

#include <QHash>
#include <QMap>
#include <array>

#include "core/site/alarm_book.h"
#include "core/site/dictionary.h"
#include "core/site/unit_info.h"

namespace fsuscope {

/// What one message, or a whole stored session, adds to our picture of the site.
struct SiteUpdate {
    std::optional<UnitInfo> unit{};
    std::vector<Device> devices{};
    std::vector<Setting> thresholds{};
    std::vector<Sample> samples{};
    std::vector<Alarm> alarms{};
    std::vector<Span> coverage{};  ///< A span replaces the one that starts at the same instant.
};

struct Point {
    PointKey key{};
    PointType type = PointType::Unknown;
    bool alarmPoint = false;
    QString configuredName{};
    std::optional<double> threshold{};
    int level = 0;
    std::optional<Reading> latest{};
    Instant changedAt = 0;  ///< When its value last differed from the one before.
};

/// A threshold as a line on a point's chart.
struct Limit {
    double value = 0;
    int level = 0;
    QString name{};
};

/// The present state of one site. Points and episodes are only ever appended, so their indexes last.
class Site {
public:
    /// The indexes of the episodes that the update began or changed.
    std::vector<size_t> apply(const SiteUpdate& update);
    void setDictionary(const Dictionary* dictionary) { dictionary_ = dictionary; }

    const UnitInfo& unit() const { return unit_; }
    const std::vector<Point>& points() const { return points_; }
    const Point* point(const PointKey& key) const;
    const QMap<QString, Device>& configuredDevices() const { return devices_; }
    const std::vector<Episode>& episodes() const { return alarms_.episodes(); }
    const std::vector<Span>& coverage() const { return coverage_; }

    // A name comes from the unit's configuration, else the dictionary, else it is the code.
    QString siteName() const;
    QString deviceName(const QString& id) const;
    QString pointName(const PointKey& key) const;

    const SignalEntry* entry(const PointKey& key) const;
    QString unitOf(const PointKey& key) const;
    /// A number, or the name of a state.
    QString valueText(const PointKey& key, const Reading& reading) const;

    /// An alarm read from a point has no level or text of its own, and takes the point's.
    int levelOf(const Alarm& alarm) const;
    QString textOf(const Alarm& alarm) const;
    /// Indexed by level; 0 counts those without one.
    std::array<int, 5> activeAlarms() const;

    /// Whether the alarm point `alarm` is the measured point itself, or has its threshold compared with it.
    bool concerns(const PointKey& alarm, const PointKey& measured) const;
    std::vector<Limit> limitsOf(const PointKey& measured) const;

private:
    Point& ensurePoint(const PointKey& key, PointType type);
    void applyThreshold(const Setting& setting);
    const Point* alarmPoint(const PointKey& key) const;

    const Dictionary* dictionary_ = nullptr;
    UnitInfo unit_;
    QMap<QString, Device> devices_;
    std::vector<Point> points_;
    QHash<PointKey, size_t> index_;
    AlarmBook alarms_;
    std::vector<Span> coverage_;
};

}  // namespace fsuscope
