#pragma once

#include "core/protocol/binterface/schema.h"

namespace fsuscope::binterface {

/// The whole Request or Response document. A field keeps the unit's spelling, and unknown attributes go back too.
QByteArray writeRecord(const MessageSpec& spec, bool isReply, const Record& record);

}  // namespace fsuscope::binterface
