#include "core/site/bus_device.h"

#include <QRegularExpression>

#include "core/base/tr.h"
#include "core/site/model.h"

namespace fsuscope {

std::optional<BusDeviceKey> BusDeviceKey::parse(const QString& device) {
    if (!isBusDevice(device)) return std::nullopt;
    const QString own = device.section('/', -1);
    return BusDeviceKey{device.contains('/') ? device.section('/', 0, -2) : QString(), own.section(':', 0, 0),
                        own.section(':', 1).section('#', 0, 0), own.section('#', 1)};
}

std::optional<int> BusDeviceKey::deviceClass() const {
    return family.size() == 2 ? std::optional(family.toInt(nullptr, 16)) : std::nullopt;
}

QString busDeviceLabel(const QString& device, const QString& kind) {
    // The journal names the device of a write by its protocol and address.
    static const QRegularExpression written(R"(^(?:modbus|(ydt1363)) (\d+)$)");
    if (const auto match = written.match(device); match.hasMatch())
        return Tr::tr("%1 (address %2)")
            .arg(Tr::tr("%1 device").arg(match.hasCaptured(1) ? "YD/T 1363.3" : "Modbus"), match.captured(2));
    const auto key = BusDeviceKey::parse(device);
    if (!key) return device;
    const auto& [place, family, address, pack] = *key;
    const auto kindOr = [&](const QString& usual) { return kind.isEmpty() ? usual : kind; };
    QString label;
    if (family == u"dlt645") {
        label = Tr::tr("%1 (No. %2)").arg(kindOr(Tr::tr("Electricity meter")), address);
    } else if (family == u"modbus") {
        label = Tr::tr("%1 (address %2)").arg(kindOr(Tr::tr("%1 device").arg("Modbus")), address);
    } else {
        const QString name = kindOr(Tr::tr("Device class %1").arg(family));
        const QString number = QString::number(key->addressNumber());
        label = !pack.isEmpty() ? Tr::tr("%1 (address %2, pack %3)").arg(name, number, pack)
                                : Tr::tr("%1 (address %2)").arg(name, number);
    }
    // Two buses may each have that address.
    return place.isEmpty() ? label : label + " · " + place;
}

}  // namespace fsuscope
