#pragma once

#include "core/protocol/frames/frame.h"

/// The tunnel by which an FSU passes serial bytes to and from its SC (4.5, appendix A).
namespace fsuscope::passthrough {

/// Where behind the FSU a device is: P_subDevType and P_subDev_addr.
struct Port {
    enum Type { Serial = 1, Usb, Network };

    int type = Serial;
    int address = 0;  ///< The serial port, and above it the address on its bus.

    /// Whether a request to this one may be answered from that. With no port named, the FSU chooses.
    bool reaches(const Port& answering) const;
    /// "P2", "P2.1" or "USB". Empty where no port is named.
    QString name() const;
    /// The FSU's ID with the port, as a device's name begins.
    QString within(const QString& unit) const { return name().isEmpty() ? unit : unit + '/' + name(); }
    auto operator<=>(const Port&) const = default;
};

struct Frame {
    /// RtnFlag.
    enum Kind { Up = 0x00, Heartbeat = 0xED, Down = 0xEE };

    Kind kind = Down;
    QByteArray unitId{};  ///< As on the wire, or shorter.
    Port port{};
    bool highFirst = false;  ///< Such a unit also puts the NULs before its ID.
    QByteArray payload{};
};

QByteArray encode(const Frame& frame);
frames::Cut measure(std::string_view bytes, bool final);

/// A frame as it came, right or wrong.
struct Unpacked {
    Frame frame{};
    bool intact = false;
    Findings findings{};
    std::vector<FieldNode> fields{};  ///< The payload's node has no children.
    ByteRange payloadInWire{};
    ByteRange checkInWire{};
};
Unpacked unpack(const QByteArray& wire);

/// With the frame inside it, where the payload is exactly one. `context.request` may be tunnelled or bare.
frames::Decoded decode(const QByteArray& wire, const frames::Context& context = {});

QByteArray withoutEscapes(const QByteArray& wire);

/// Whether a payload is exactly one YD/T 1363.3 frame.
bool holdsOneFrame(const QByteArray& payload);
/// The payload of a tunnel frame; any other bytes as they are.
QByteArray innerOf(const QByteArray& wire);

}  // namespace fsuscope::passthrough
