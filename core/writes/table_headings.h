#pragma once

#include "core/writes/table_layout.h"

namespace fsuscope {

/// A line for each column that would be passed over although it seems to be one that the table needs. That would
/// change what the rows mean, or send half of it.
QStringList misleadingHeadings(const sheet::Table& table, Subject subject, const binterface::Dialect& dialect);

}  // namespace fsuscope
