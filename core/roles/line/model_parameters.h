#pragma once

#include <QVariantMap>

#include "core/base/result.h"

/// Model parameters and alarm limits are lists of named parameters. Their places in it mean nothing, and differ from
/// device to device.
namespace fsuscope::model {

/// The device's whole list, with the given values put in by name. A value is given as `span=350`, or as a row:
/// Config_NameN, Config_DataN and, for a parameter that is new or changes its type, Config_DataTypeN. A row with no
/// name is the device's own Nth. NULL takes a parameter out. `typed` says that the rows have a Config_DataType.
Result<QVariantMap> merged(const QVariantMap& given, const std::optional<QVariantMap>& device, bool typed);

/// Each parameter's value under its name, and its type under "NAME type".
QVariantMap byName(const QVariantMap& list);

}  // namespace fsuscope::model
