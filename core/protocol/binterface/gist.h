#pragma once

#include "core/protocol/binterface/decoder.h"

namespace fsuscope::binterface {

/// What a message holds, in one line of the current language: "BEGIN 温度过高告警, level 3, no. 101". Points are named
/// by its dialect's dictionary alone, so a message reads the same in any session. It holds no password.
QString gistOf(const Decoded& message);

}  // namespace fsuscope::binterface
