#include "core/protocol/frames/port.h"

namespace fsuscope::frames {

bool Port::reaches(const Port& answering) const {
    // Either side may leave out the bus address.
    const bool sameLine = (address & 0xF) == (answering.address & 0xF) && (address <= 0xF || answering.address <= 0xF);
    return *this == Port() || *this == answering || (type == answering.type && sameLine);
}

QString Port::name() const {
    if (type == Usb || type == Network) return (type == Usb ? "USB" : "IP") + (address ? QString::number(address) : "");
    if (address == 0) return {};
    return 'P' + QString::number(address & 0xF) + (address > 0xF ? '.' + QString::number(address >> 4) : "");
}

}  // namespace fsuscope::frames
