#pragma once

#include "core/analysis/evidence.h"
#include "core/sheet/sheet_writer.h"

namespace fsuscope::commission {

struct UnitPoint {
    PointKey key{};
    PointType type = PointType::Unknown;
    QString ownName{};  ///< From the unit's configuration, which only some dialects give.
};

/// The points that a unit has shown, and how far its silence about any other can be trusted.
class UnitPoints {
public:
    using Indexes = std::vector<size_t>;

    explicit UnitPoints(const Evidence& evidence);

    /// In the order of their keys.
    const std::vector<UnitPoint>& all() const { return points_; }
    const QStringList& devices() const { return devices_; }
    /// With no device, on every device.
    Indexes withSignal(const QString& device, const QString& signal) const;
    /// Those that the unit or the dictionary, in either language, calls so.
    Indexes withName(const QString& device, const QString& name) const;
    /// The same for devices that have a signal in common, such as two air conditioners.
    int familyOf(const QString& device) const { return families_.value(device, -1); }
    /// Whether the unit names its points. If not, only their IDs say what they are.
    bool hasNames() const { return configured_; }

    /// Whether a device that is not among devices() is known not to be there.
    bool listsAllDevices() const { return listsAll_; }
    /// Whether the read of this device's points came whole.
    bool wasRead(const QString& device) const { return whollyRead_.contains(device); }
    bool wasAllRead() const { return whollyRead_.size() == devices_.size(); }
    /// Whether a request that would show this point was answered. With no device, for every device.
    bool wasAskedFor(const QString& device, const QString& signal, PointType type) const;
    /// Whether the unit tells of such points at all. Not all firmware lists its controls and its alarms on limits.
    bool tellsOf(const QString& device, const QString& signal, PointType type) const;

private:
    void collect();
    void index();
    void findFamilies();
    bool wasAnswered(binterface::Operation operation, PointType type) const;

    const Evidence& e_;
    bool configured_ = false;
    bool listsAll_ = false;
    std::vector<UnitPoint> points_;
    QStringList devices_;
    QSet<QString> whollyRead_;
    QHash<QString, QSet<QString>> askedByPoint_;
    QSet<int> types_;
    QHash<std::pair<QString, QString>, Indexes> bySignal_;
    QHash<std::pair<QString, QString>, Indexes> byName_;
    QHash<QString, int> families_;
};

/// The unit's points as a table that reads back as a point list.
struct UnitPointList {
    QStringList headers{};
    std::vector<sheet::Row> rows{};
    QString caveat{};  ///< Says so where the unit may have more.
};

/// It fails where the session shows no point.
Result<UnitPointList> pointListOfUnit(SessionReader& session, const QString& dataFolder);

}  // namespace fsuscope::commission
