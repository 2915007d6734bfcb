#pragma once

#include <QHash>
#include <QMap>
#include <array>

#include "core/site/alarm_book.h"
#include "core/site/change.h"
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
    std::vector<Setting> storageRules{};
    Plan changes{};  ///< A change replaces the one with the same id.
    std::optional<Snapshot> snapshot{};
    std::vector<Sample> history{};  ///< From the unit's own records, in any order.
    std::vector<Sample> health{};   ///< The unit's load and reply time, by the keys of health.h.
    /// Alarms that were told of before, each with the real SC's new answer. They follow `alarms`.
    std::vector<Alarm> answered{};

    bool changesSettings() const { return !devices.empty() || !thresholds.empty() || !storageRules.empty(); }
    bool empty() const {
        return !unit && !changesSettings() && samples.empty() && alarms.empty() && coverage.empty() &&
               changes.empty() && !snapshot && history.empty() && health.empty() && answered.empty();
    }
};

struct Point {
    PointKey key{};
    PointType type = PointType::Unknown;
    bool alarmPoint = false;
    QString configuredName{};
    std::optional<double> threshold{};
    int level = 0;
    std::optional<Reading> latest{};
    Instant changedAt = 0;                           ///< When its value last differed from the one before.
    std::shared_ptr<const SignalEntry> described{};  ///< By the last sample that said.
    std::shared_ptr<const SignalEntry> given{};      ///< Its entry with the meaning that the user gave it.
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
    /// Sets the dialect's dictionary, which imported names override, and a fallback for signals that neither has.
    void setDictionary(const Dictionary* builtIn, const Dictionary* further = nullptr);
    void setImported(Dictionary imported);

    const UnitInfo& unit() const { return unit_; }
    QString siteId() const { return fact(Role::SiteId); }
    const std::vector<Point>& points() const { return points_; }
    /// The unit's load and reply time, as far as they have been seen. They are not among points().
    const std::vector<Point>& health() const { return health_; }
    /// One of either list.
    const Point* point(const PointKey& key) const;
    /// The same, treating the numbers 000 and 001 as one.
    const Point* pointLike(const PointKey& key) const;
    const Settings& settings() const { return settings_; }
    const Plan& journal() const { return journal_; }
    const std::optional<Snapshot>& snapshot() const { return snapshot_; }
    const std::vector<Episode>& episodes() const { return alarms_.episodes(); }
    const AlarmBook& alarmBook() const { return alarms_; }
    const std::vector<Span>& coverage() const { return coverage_; }

    // A name comes from the unit's configuration, else the dictionary, else it is the code.
    QString siteName() const { return fact(Role::SiteName); }
    QString deviceName(const QString& id) const;
    QString pointName(const PointKey& key) const;
    /// Grows whenever one of these sources changes. A new point may rename others too, by giving them a number.
    int namesRevision() const { return namesRevision_; }

    const SignalEntry* entry(const PointKey& key) const;
    /// What tells the signal from others of its kind, where its code says. Otherwise 0.
    int sequenceOf(const PointKey& key) const { return dictionary_.signalSequence(key.signal).toInt(); }
    QString unitOf(const PointKey& key) const;
    /// "0 = Closed, 1 = Open".
    QString statesOf(const PointKey& key) const;
    /// A number, or the name of a state.
    QString valueText(const PointKey& key, const Reading& reading) const;

    /// An alarm read from a point has no level or text of its own, and takes the point's.
    int levelOf(const Alarm& alarm) const;
    QString textOf(const Alarm& alarm) const;
    /// Indexed by level; 0 counts those without one.
    std::array<int, 5> activeAlarms() const;

    /// Whether the alarm point `alarm` is the measured point itself, or has its threshold compared with it.
    bool concerns(const PointKey& alarm, const PointKey& measured) const;
    QStringList watchedBy(const PointKey& alarm) const { return dictionary_.watchedBy(alarm.signal); }
    std::vector<Limit> limitsOf(const PointKey& measured) const;

private:
    /// As the unit or any of its devices gives it.
    QString fact(Role role) const;
    QString kindOf(const QString& id) const;
    /// What the device's model or a dictionary says, whatever the user does.
    const SignalEntry* listedEntry(const PointKey& key) const;
    void applyGivenMeanings();
    Point& ensurePoint(const PointKey& key, PointType type);
    void applyThreshold(const Setting& setting);

    const Dictionary* builtIn_ = nullptr;
    const Dictionary* further_ = nullptr;
    Dictionary imported_;
    Dictionary dictionary_;
    int namesRevision_ = 0;
    UnitInfo unit_;
    Settings settings_;
    Plan journal_;
    std::optional<Snapshot> snapshot_;
    std::vector<Point> points_;
    std::vector<Point> health_;
    QHash<PointKey, size_t> index_;
    QHash<QString, PointKey> firstPoints_;  ///< Of each device.
    AlarmBook alarms_;
    std::vector<Span> coverage_;
};

}  // namespace fsuscope
