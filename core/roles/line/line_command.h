#pragma once

#include "core/protocol/linemonitor/packets.h"
#include "core/site/change.h"

namespace fsuscope {

/// One of the commands that a master sends of its own accord. Its packet is of the device's edition.
struct LineCommand {
    QString device{};
    const linemonitor::Packet* packet = nullptr;
    QVariantMap values{};

    static std::vector<const linemonitor::Packet*> packets(linemonitor::LineEdition edition);
    /// Whether it is asked and set with one packet.
    static bool isSetting(const linemonitor::Packet& packet);
    /// Whether the field says which setting is meant, such as the camera of a schedule.
    static bool selects(const linemonitor::Packet& packet, const frames::Field& field);
    /// Whether the field is ours to fill in.
    static bool isAutomatic(const frames::Field& field);

    /// A setting, a reset, a wake-up time, or anything that moves the camera.
    bool isWrite() const;
    /// The query for the setting that this is about.
    LineCommand query() const;
    /// A setting's changeable fields by name: from the device's reply, or from our values as the device will read them.
    QVariantMap settingsIn(const QVariantMap& reply, const frames::Options& options) const;
    QVariantMap settingsSent(const frames::Options& options) const;
};

/// A write, complete, and what it will change.
struct LinePlan {
    LineCommand command{};
    Plan plan{};
    QStringList lines{};  ///< The changes as text, in the current language.
};

/// Checks the values, and takes those that are left out of a setting from `now`, which is what the device has.
Result<LinePlan> planLineWrite(LineCommand command, const std::optional<QVariantMap>& now,
                               const frames::Options& options);

/// Fails for a name that the packet does not have, and for a value that it needs and is not given.
Result<> checkGiven(const LineCommand& command, const frames::Options& options);

}  // namespace fsuscope
