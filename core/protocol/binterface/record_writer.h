#pragma once

#include "core/protocol/binterface/schema.h"

namespace fsuscope::binterface {

/// What is written for the field: the unit's own markup where that is kept.
QByteArray markupOf(const Fields::Entry& entry);

/// The whole Request or Response document. A field keeps the unit's spelling, and all that is unknown goes back too.
QByteArray writeRecord(const MessageSpec& spec, bool isReply, const Record& record);

}  // namespace fsuscope::binterface
