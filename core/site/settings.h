#pragma once

#include <map>

#include "core/site/model.h"

namespace fsuscope {

/// What a write is about. Sessions store the number: add to the end only.
enum class Subject {
    Threshold,
    StorageRule,
    Device,
    Signal,
    Control,
    Clock,
    Heartbeat,
    Login,
    FileLogin,
    AllowList,
    Reboot,
    Raw,
    Upload,
    Rename,
    Delete,
    DoorPermission,
    DoorOpening,
    DoorClock,
    DoorFrame,
    LineSetting,
    LineAction,
    Collector,
    ScControl,
    ScPassword,
    ScClock,
    ScAlarmSync,
    BusWrite,
    Delivery,  ///< An alarm that we send the real SC afterwards.
};

/// Whether it is part of Settings, and so can be read, compared and restored.
constexpr bool isSetting(Subject subject) {
    return subject <= Subject::Signal;
}

/// All that a unit lets us both read and write, as it sent it.
struct Settings {
    std::map<PointKey, Setting> thresholds{};
    std::map<PointKey, Setting> storageRules{};
    std::map<QString, Device> devices{};

    void add(const std::vector<Setting>& moreThresholds, const std::vector<Setting>& moreRules,
             const std::vector<Device>& moreDevices);
    bool empty() const { return thresholds.empty() && storageRules.empty() && devices.empty(); }

    /// A device's key has no signal.
    std::vector<PointKey> keys(Subject subject) const;
    const Fields* find(Subject subject, const PointKey& key) const;
    Fields* find(Subject subject, const PointKey& key);

    QJsonObject toJson() const;
    static Settings fromJson(const QJsonObject& json);
};

/// The settings as they were before the first write.
struct Snapshot {
    Instant at = 0;
    QString unitId{};
    Settings settings{};
};

}  // namespace fsuscope
