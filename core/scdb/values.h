#pragma once

#include "core/scdb/schema.h"

namespace fsuscope::scdb {

/// What a driver gave for a column, as a Row has it: whatever type the column was made with, and without padding.
QVariant fromDriver(const QVariant& value, const Column& column);
/// The same the other way. Words are shortened to the column's size.
QVariant toDriver(const QVariant& value, const Column& column);

}  // namespace fsuscope::scdb
