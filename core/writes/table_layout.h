#pragma once

#include "core/protocol/binterface/dialect.h"
#include "core/sheet/table_reader.h"
#include "core/site/settings.h"

/// The columns of a table of settings. A heading's id is its Role.
namespace fsuscope {

/// The column that adds or removes a signal or a device.
inline constexpr Role kActionColumn = Role::Flag;

const sheet::Layout& settingsLayout();

/// The columns of `subject` that this table sets.
std::vector<Role> valueColumnsOf(const sheet::Table& table, Subject subject, const binterface::Dialect& dialect);
/// The names of those that only another dialect can set.
QStringList foreignColumnsOf(const sheet::Table& table, const binterface::Dialect& dialect);

/// A line for each unknown heading that seems to be a column which the table lacks. To pass over it would change what
/// the rows mean.
QStringList misleadingHeadings(const sheet::Table& table, Subject subject, const binterface::Dialect& dialect);

/// What each table is about. An operator's sheet names devices and signals beside its thresholds, and that must not
/// rename them, so configuration is taken only from a file that has no thresholds or rules.
std::vector<std::pair<const sheet::Table*, Subject>> subjectsOf(const sheet::Tables& tables,
                                                                const binterface::Dialect& dialect);
std::vector<Subject> subjectsToRead(const sheet::Tables& tables, const binterface::Dialect& dialect);

}  // namespace fsuscope
