#pragma once

#include "app/cli/json_record.h"
#include "core/conversation/finding_groups.h"
#include "core/protocol/binterface/wire_format.h"
#include "core/store/opened_message.h"
#include "core/store/table_rows.h"

/// The JSON records. Scripts rely on their keys: add to them, and never rename or remove one.
namespace fsuscope::cli {

JsonRecord& addKey(JsonRecord& record, const PointKey& key);
/// The FSUID of the unit that a point is of, or empty for a line monitor's or another SC's.
QString fsuidOf(const Site& site, const PointKey& key);
JsonRecord sampleRecord(const Site& site, const Sample& sample);
/// Null where no real SC was involved.
sheet::Cell scCell(const ScAnswer& answer);
JsonRecord alarmRecord(const Site& site, const Alarm& alarm);
JsonRecord findingRecord(const Finding& finding);
JsonRecord findingGroupRecord(const FindingGroup& group);
/// Skipped bytes are not a message: their record is the finding, with the bytes.
JsonRecord messageRecord(const OpenedMessage& message);
JsonRecord assemblyRecord(const frames::Assembly& assembly);
JsonRecord settingRecord(const char* kind, const Site& site, const Setting& setting, Subject subject);
JsonRecord changeRecord(const Site& site, const Change& change);
JsonRecord deviceRecord(const Site& site, const Device& device);
/// With no kind. `url` is where we call the unit.
JsonRecord habitsRecord(const binterface::WireFormat& format, const QString& url);
JsonRecord infoRecord(const UnitInfo& unit);

}  // namespace fsuscope::cli
