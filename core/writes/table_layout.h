#pragma once

#include <array>

#include "core/protocol/binterface/dialect.h"
#include "core/sheet/table_reader.h"
#include "core/site/settings.h"

/// The columns of a table of settings. A heading's id is its Role.
namespace fsuscope {

/// The column that adds or removes a signal or a device.
inline constexpr Role kActionColumn = Role::Flag;
/// These name a row's device and point, as an export's do, and never rename them. No field has their numbers.
inline constexpr Role kDeviceLabelColumn{254};
inline constexpr Role kPointLabelColumn{255};
inline constexpr std::array kPlaceColumns{Role::SiteId, Role::SiteName, Role::RoomId, Role::RoomName};

const sheet::Layout& settingsLayout();

/// The columns of `subject` that this table sets.
std::vector<Role> valueColumnsOf(const sheet::Table& table, Subject subject, const binterface::Dialect& dialect);
/// The names of those that only another dialect can set.
QStringList foreignColumnsOf(const sheet::Table& table, const binterface::Dialect& dialect);

/// The column in which this row names its device, or its point. None where the table has no such column, or sets the
/// name by it.
std::optional<Role> deviceNameColumn(const sheet::Table& table, const sheet::TableRow& row, Subject subject);
std::optional<Role> pointNameColumn(const sheet::Table& table, const sheet::TableRow& row, Subject subject);

/// What each table is about. An operator's sheet names devices and signals beside its thresholds, and that must not
/// rename them, so configuration is taken only from a file that has no thresholds or rules.
std::vector<std::pair<const sheet::Table*, Subject>> subjectsOf(const sheet::Tables& tables,
                                                                const binterface::Dialect& dialect);
/// With the devices, where a row has only a name to go by.
std::vector<Subject> subjectsToRead(const sheet::Tables& tables, const binterface::Dialect& dialect);
/// Whether the unit's names would show mistakes in these tables, although their rows can be found without.
bool gainsByNames(const sheet::Tables& tables, const binterface::Dialect& dialect);

}  // namespace fsuscope
