#pragma once

#include <QStringList>

#include <QHash>
#include "core/site/model.h"

namespace fsuscope::binterface {

/// What a pair of messages is for, whatever a dialect calls it.
enum class Operation {
    // From the unit
    Login,
    ReportAlarms,
    ReportData,
    ReportDevices,
    ReportHistory,
    ReportPastAlarms,
    Logout,
    // Reads
    ReadData,
    ReadThresholds,
    ReadStorageRules,
    ReadDevices,
    ReadStatus,
    ReadLoginInfo,
    ReadFileAccount,
    ReadControls,  ///< Where ReadData leaves them out.
    ReadAlarms,
    ReadHistory,
    // Writes
    SetPoints,
    SetThresholds,
    SetStorageRules,
    SetDevices,
    SetClock,
    SetHeartbeat,
    SetLoginInfo,
    SetFileAccount,
    SetAllowList,
    SetCollector,
    SetRegistration,
    Reboot,
};

constexpr bool isFromUnit(Operation operation) {
    return operation < Operation::ReadData;
}

constexpr bool isWrite(Operation operation) {
    return operation >= Operation::SetPoints;
}

enum class Outcome { Success, NoData, Failure, NotConfigured, NotLoggedIn };

struct Verdict {
    Outcome outcome = Outcome::Success;
    QString cause{};
    QString code{};  ///< The number on the wire. In writing, leave it empty for the dialect's own.

    bool healthy() const { return outcome == Outcome::Success || outcome == Outcome::NoData; }
};

/// What one message says, in no dialect.
struct Content {
    Fields header{};
    std::optional<Verdict> verdict{};
    std::optional<WallTime> clock{};
    std::vector<Sample> samples{};
    std::vector<Alarm> alarms{};
    std::vector<Device> devices{};
    std::vector<Setting> thresholds{};
    std::vector<Setting> storageRules{};
    std::vector<Setting> controls{};
    std::vector<PointKey> selection{};  ///< What a read asks for. Empty means everything.
    std::vector<PointKey> succeeded{};
    std::vector<PointKey> failed{};
    QStringList addresses{};
    std::vector<Sample> history{};
    std::optional<WallTime> reportedAt{};   ///< When the message was written, by the unit's clock.
    QStringList roster{};                   ///< The devices that it names.
    QHash<QString, QString> deviceCodes{};  ///< Each device's second ID.
    QHash<PointKey, int> levels{};          ///< The alarm level of each sample that gives one.

    QString unitId() const { return header.text(Role::UnitId); }
    size_t itemCount() const {
        return samples.size() + alarms.size() + devices.size() + thresholds.size() + storageRules.size() +
               controls.size() + history.size();
    }
};

}  // namespace fsuscope::binterface
