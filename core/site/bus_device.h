#pragma once

#include <QString>
#include <optional>

namespace fsuscope {

/// The parts of a key for which isBusDevice() holds.
struct BusDeviceKey {
    QString place{};   ///< Of its bus, where there may be several.
    QString family{};  ///< "modbus", "dlt645", or YD/T 1363.3's class in hex.
    QString address{};
    QString pack{};

    static std::optional<BusDeviceKey> parse(const QString& device);
    /// Only a YD/T 1363.3 device has one.
    std::optional<int> deviceClass() const;
    qint64 addressNumber() const { return address.toLongLong(nullptr, deviceClass() ? 16 : 10); }
};

/// A bus device's key as an engineer says it: "Lithium battery (address 2, pack 3)" for 46:02#3, and "Modbus device
/// (address 1)" for modbus:1 where its `kind` is not known. Any other device's ID comes back as it is.
QString busDeviceLabel(const QString& device, const QString& kind = {});

}  // namespace fsuscope
