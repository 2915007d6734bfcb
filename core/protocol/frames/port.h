#pragma once

#include <QString>

namespace fsuscope::frames {

/// Where behind an FSU a device is. A tunnel sends it as P_subDevType and P_subDev_addr.
struct Port {
    enum Type { Serial = 1, Usb, Network };

    int type = Serial;
    int address = 0;  ///< The serial port in the low four bits, and the address on its bus in the high four.

    /// Whether a request to this one may be answered from that. With no port named, the FSU chooses.
    bool reaches(const Port& answering) const;
    /// "P2", "P2.1" or "USB". Empty where no port is named.
    QString name() const;
    /// The FSU's ID with the port, as a device's name begins.
    QString within(const QString& unit) const { return name().isEmpty() ? unit : unit + '/' + name(); }
    auto operator<=>(const Port&) const = default;
};

}  // namespace fsuscope::frames
