#pragma once

#include "core/store/opened_message.h"

namespace fsuscope {

/// The bytes of the field that holds a point's value, or with a serial number its alarm's. Nothing where the message
/// does not name the point.
std::optional<ByteRange> placeOfValue(const OpenedMessage& message, const PointKey& point, const QString& serial = {});

/// The serial numbers of the alarms in a message, as its fields give them. With `within`, only that of the alarm which
/// holds those bytes.
std::vector<FieldNode> alarmSerialsIn(const std::vector<FieldNode>& fields,
                                      const std::optional<ByteRange>& within = {});

}  // namespace fsuscope
