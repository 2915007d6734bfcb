#pragma once

#include "core/conversation/entry.h"
#include "core/protocol/binterface/dialect.h"
#include "core/sheet/sheet_writer.h"
#include "core/store/opened_message.h"

/// The site's data as spreadsheet rows, with headers in the current language.
namespace fsuscope::rows {

QStringList sampleHeaders();
sheet::Row ofSample(const Site& site, const Sample& sample);

QStringList alarmHeaders();
sheet::Row ofAlarm(const Site& site, const Alarm& alarm);

QStringList messageHeaders();
sheet::Row ofMessage(const ListedMessage& message);

QStringList findingHeaders();
sheet::Row ofFinding(Instant at, const Finding& finding);

/// One of an item's fields as a column.
struct Column {
    Role role;
    const char* key;     ///< In JSON records.
    const char* header;  ///< The specification's name, which translates to its Chinese one.
    bool numeric = false;
};

/// The fields that can be edited in any dialect. Empty for what is not a setting.
std::span<const Column> columnsOf(Subject subject);
/// Those of them that this unit has.
std::vector<Column> columnsOf(Subject subject, const binterface::Dialect* dialect);
std::vector<Column> columnsOf(Subject subject, const Site& site);
std::span<const Column> unitColumns();
/// Null for a field that no write changes.
const Column* columnFor(Role role);

/// A number where the column and the text are numeric; nothing for NULL.
sheet::Cell cellOf(const Fields& fields, const Column& column);

/// A table that can be edited and applied.
QStringList settingHeaders(const Site& site, Subject subject);
sheet::Row ofSetting(const Site& site, Subject subject, const PointKey& key, const Fields& fields);

/// The specification's name for what a change sets.
QString fieldName(const Change& change);
/// For people: what kind of change it is, and of which field.
QString describeField(const Change& change);
/// Its notes, after the fields of an item that it adds.
QString notesOf(const Change& change);
sheet::Cell valueCell(const Change& change, const std::optional<QString>& value);
QStringList changeHeaders();
sheet::Row ofChange(const Site& site, const Change& change);

}  // namespace fsuscope::rows
