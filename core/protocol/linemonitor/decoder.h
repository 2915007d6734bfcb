#pragma once

#include "core/protocol/linemonitor/envelope.h"

namespace fsuscope::linemonitor {

/// What the decoder made of a frame, as a layer of its Decoded.
struct Recognised {
    const Packet* packet = nullptr;  ///< Null where its edition has no such code.
    QByteArray content{};
    bool read = false;                    ///< The content was read by the packet's layout, and not left as bytes.
    std::optional<LineEdition> proved{};  ///< Nothing where the frame could be of another edition too.

    int kind() const { return packet ? packet->kind : 0; }
};

/// One frame, as measure() cut it. Its values include CMD_ID as bytes, Frame_Type, Packet_Type and Frame_No.
/// `humidityInTenths` is what the device's earlier packets of this type have shown.
frames::Decoded decode(const QByteArray& frame, const frames::Context& context = {}, bool humidityInTenths = false);

const Recognised& recognised(const frames::Decoded& decoded);

}  // namespace fsuscope::linemonitor
