#pragma once

#include "core/sheet/sheet_writer.h"
#include "core/store/entry.h"

/// The site's data as spreadsheet rows, with headers in the current language.
namespace fsuscope::rows {

QStringList sampleHeaders();
sheet::Row ofSample(const Site& site, const Sample& sample);

QStringList alarmHeaders();
sheet::Row ofAlarm(const Site& site, const Alarm& alarm);

QStringList messageHeaders();
sheet::Row ofMessage(const MessageSummary& message);

QStringList findingHeaders();
sheet::Row ofFinding(Instant at, const Finding& finding);

/// One of an item's fields as a column.
struct Column {
    Role role;
    const char* key;     ///< In JSON records.
    const char* header;  ///< The specification's name, which translates to its Chinese one.
    bool numeric = false;
};

std::span<const Column> thresholdColumns();
std::span<const Column> storageRuleColumns();
std::span<const Column> deviceColumns();
std::span<const Column> unitColumns();

/// A number where the column and the text are numeric; nothing for NULL.
sheet::Cell cellOf(const Fields& fields, const Column& column);

QStringList settingHeaders(std::span<const Column> columns);
sheet::Row ofSetting(const Site& site, const Setting& setting, std::span<const Column> columns);

}  // namespace fsuscope::rows
