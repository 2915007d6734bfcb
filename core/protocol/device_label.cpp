#include "core/protocol/device_label.h"

#include "core/protocol/ydt1363/commands.h"
#include "core/site/bus_device.h"

namespace fsuscope {

QString deviceLabel(const QString& device) {
    const auto deviceClass = BusDeviceKey::parse(device).value_or(BusDeviceKey()).deviceClass();
    return busDeviceLabel(device, deviceClass ? ydt1363::classLabel(*deviceClass) : QString());
}

}  // namespace fsuscope
