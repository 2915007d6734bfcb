#pragma once

#include "core/protocol/linemonitor/envelope.h"

namespace fsuscope::linemonitor {

inline constexpr QStringView kOurEdition = u"2014";

/// One frame, as measure() cut it. Its values include CMD_ID as bytes, Frame_Type, Packet_Type and Frame_No.
frames::Decoded decode(const QByteArray& frame, const frames::Context& context = {});

/// The edition that this frame proves its device to speak. Empty where two editions share its code.
QString editionProvedBy(const frames::Decoded& decoded);

}  // namespace fsuscope::linemonitor
