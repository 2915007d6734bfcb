#pragma once

#include "core/protocol/linemonitor/envelope.h"

namespace fsuscope::linemonitor {

inline constexpr QStringView kOurEdition = u"2014";

/// One frame, as measure() cut it. Its values include CMD_ID as bytes, Frame_Type, Packet_Type and Frame_No.
/// `humidityInTenths` is what the device's earlier packets of this type have shown.
frames::Decoded decode(const QByteArray& frame, const frames::Context& context = {}, bool humidityInTenths = false);

/// The edition that this frame proves its device to speak. Empty where two editions share its code.
QString editionProvedBy(const frames::Decoded& decoded);

}  // namespace fsuscope::linemonitor
