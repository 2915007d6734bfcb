#include "core/scdb/schema.h"

#include <cmath>

#include "core/base/text.h"
#include "core/protocol/cinterface/layouts.h"
#include "core/scdb/enumerations.h"

namespace fsuscope::scdb {
namespace {

using enum Column::Type;

constexpr Column kId{"Id", Counter, QT_TRANSLATE_NOOP("Tr", "Row")};
constexpr Column kSc{"SCID", Id, QT_TRANSLATE_NOOP("Tr", "The lower SC"), 7};
constexpr Column kSite{"SiteID", Id, QT_TRANSLATE_NOOP("Tr", "Site"), 20};
constexpr Column kRoom{"RoomID", Id, QT_TRANSLATE_NOOP("Tr", "Room"), 20};
constexpr Column kDevice{"DeviceID", Id, QT_TRANSLATE_NOOP("Tr", "DeviceID"), 26};
constexpr Column kType{"Type", Whole, QT_TRANSLATE_NOOP("Tr", "Type"), 0, cinterface::nodeTypes};
constexpr Column kSignal{"SignalID", Id, QT_TRANSLATE_NOOP("Tr", "ID"), 20};
constexpr Column kNumber{"SignalNumber", Id, QT_TRANSLATE_NOOP("Tr", "SignalNumber"), 3};
constexpr Column kSignalName{"SignalName", Words, QT_TRANSLATE_NOOP("Tr", "Point"), 40};
constexpr Column kAlarmCode{"NMAlarmID", Id, QT_TRANSLATE_NOOP("Tr", "Its code in network management"), 40};
constexpr Column kSerial{"SerialNo", Whole, QT_TRANSLATE_NOOP("Tr", "The alarm's serial number")};
constexpr Column kLevel{"AlarmLevel", Whole, QT_TRANSLATE_NOOP("Tr", "Level"), 0, alarmLevels};
constexpr Column kAlarmText{"AlarmDesc", Words, QT_TRANSLATE_NOOP("Tr", "Description"), 60};
constexpr Column kAlarmValue{"AlarmValue", Real, QT_TRANSLATE_NOOP("Tr", "The value that raised it")};
constexpr Column kRemark{"AlarmRemark", Words, QT_TRANSLATE_NOOP("Tr", "Remark"), 60};
constexpr Column kEngineering{"EngineeringStatus", Whole, QT_TRANSLATE_NOOP("Tr", "During engineering work"), 0,
                              noOrYes};
constexpr Column kValue{"Value", Real, QT_TRANSLATE_NOOP("Tr", "Value")};

constexpr Column kAreas[] = {
    kSc,
    {"AreaID", Whole, QT_TRANSLATE_NOOP("Tr", "Area")},
    {"LastAreaID", Whole, QT_TRANSLATE_NOOP("Tr", "The area above it")},
    {"AreaName", Words, QT_TRANSLATE_NOOP("Tr", "Name"), 40},
};

constexpr Column kSites[] = {
    kSc,
    kSite,
    {"SiteName", Words, QT_TRANSLATE_NOOP("Tr", "Name"), 40},
    {"SiteDesc", Words, QT_TRANSLATE_NOOP("Tr", "Description"), 60},
    {"Longitude", Real, QT_TRANSLATE_NOOP("Tr", "Longitude")},
    {"Latitude", Real, QT_TRANSLATE_NOOP("Tr", "Latitude")},
    {"NodeFeatures", Whole, QT_TRANSLATE_NOOP("Tr", "Network type"), 0, networkTypes},
    {"SiteType", Whole, QT_TRANSLATE_NOOP("Tr", "Type"), 0, siteTypes},
    {"AreaID", Whole, QT_TRANSLATE_NOOP("Tr", "Area")},
};

constexpr Column kRooms[] = {
    kSc,
    kSite,
    kRoom,
    {"RoomType", Whole, QT_TRANSLATE_NOOP("Tr", "Type"), 0, roomTypes},
    {"RoomName", Words, QT_TRANSLATE_NOOP("Tr", "Name"), 40},
    {"RoomDesc", Words, QT_TRANSLATE_NOOP("Tr", "Description"), 60},
};

constexpr Column kDevices[] = {
    kSc,
    kSite,
    kDevice,
    kRoom,
    {"DeviceName", Words, QT_TRANSLATE_NOOP("Tr", "Device"), 40},
    {"DeviceDesc", Words, QT_TRANSLATE_NOOP("Tr", "Description"), 60},
    {"DeviceType", Id, QT_TRANSLATE_NOOP("Tr", "Type"), 2},
    {"Productor", Words, QT_TRANSLATE_NOOP("Tr", "Maker"), 40},
    {"Version", Words, QT_TRANSLATE_NOOP("Tr", "Version"), 20},
    {"BeginRunTime", Id, QT_TRANSLATE_NOOP("Tr", "In service since"), 19},
    {"DeviceModel", Words, QT_TRANSLATE_NOOP("Tr", "Model"), 60},
    {"LocateNeStatus", Whole, QT_TRANSLATE_NOOP("Tr", "Engineering state"), 0, serviceStates},
};

constexpr Column kSignals[] = {
    kSc,
    kSite,
    kDevice,
    kSignal,
    kNumber,
    kType,
    kSignalName,
    {"AlarmLevel", Whole, QT_TRANSLATE_NOOP("Tr", "Level"), 0, cinterface::states},
    {"Threshold", Real, QT_TRANSLATE_NOOP("Tr", "Threshold")},
    {"StoragePeriod", Real, QT_TRANSLATE_NOOP("Tr", "Storage period")},
    {"AbsoluteVal", Real, QT_TRANSLATE_NOOP("Tr", "Absolute change")},
    {"RelativeVal", Real, QT_TRANSLATE_NOOP("Tr", "Relative change")},
    {"StaticVal", Digit, QT_TRANSLATE_NOOP("Tr", "Hourly statistics"), 1, noOrYes},
    {"Describe", Words, QT_TRANSLATE_NOOP("Tr", "Unit or states"), 60},
    kAlarmCode,
};

constexpr Column kHistory[] = {
    kId, kSc, kSite, kDevice, kType, kSignal, kNumber, kValue, {"UpdateTime", Time, QT_TRANSLATE_NOOP("Tr", "Time")},
};

constexpr Column kActiveAlarms[] = {
    kId,
    kSc,
    kSite,
    kDevice,
    kType,
    kSignal,
    kNumber,
    kSignalName,
    kAlarmCode,
    kSerial,
    {"AlarmTime", Time, QT_TRANSLATE_NOOP("Tr", "Time")},
    kLevel,
    {"AlarmStatus", Digit, QT_TRANSLATE_NOOP("Tr", "Status"), 1, alarmStates},
    kAlarmText,
    kAlarmValue,
    {"SynNo", Whole, QT_TRANSLATE_NOOP("Tr", "Running number")},
    kRemark,
    kEngineering,
};

constexpr Column kPastAlarms[] = {
    kId,
    kSc,
    kSite,
    kDevice,
    kType,
    kSignal,
    kNumber,
    kSignalName,
    kAlarmCode,
    kSerial,
    {"StartTime", Time, QT_TRANSLATE_NOOP("Tr", "Began")},
    {"EndTime", Time, QT_TRANSLATE_NOOP("Tr", "Ended")},
    kLevel,
    kAlarmText,
    kAlarmValue,
    kRemark,
    kEngineering,
};

constexpr Column kStatistics[] = {
    kId,
    kSc,
    kSite,
    kDevice,
    kSignal,
    kNumber,
    {"MaxValue", Real, QT_TRANSLATE_NOOP("Tr", "Highest")},
    {"MaxTime", Time, QT_TRANSLATE_NOOP("Tr", "Highest at")},
    {"MinValue", Real, QT_TRANSLATE_NOOP("Tr", "Lowest")},
    {"MinTime", Time, QT_TRANSLATE_NOOP("Tr", "Lowest at")},
    {"AvgValue", Real, QT_TRANSLATE_NOOP("Tr", "Average")},
    {"Value", Real, QT_TRANSLATE_NOOP("Tr", "On the hour")},
    {"BeginTime", Time, QT_TRANSLATE_NOOP("Tr", "Began")},
    {"EndTime", Time, QT_TRANSLATE_NOOP("Tr", "Ended")},
};

constexpr Column kEvents[] = {
    kId,
    kSc,
    kSite,
    kDevice,
    kSignal,
    kNumber,
    {"EventName", Words, QT_TRANSLATE_NOOP("Tr", "Event"), 20},
    {"UserName", Words, QT_TRANSLATE_NOOP("Tr", "User name"), 20},
    {"EventTime", Time, QT_TRANSLATE_NOOP("Tr", "Time")},
    {"OperateDesc", Words, QT_TRANSLATE_NOOP("Tr", "Description"), 160},
};

// 5.2.3 does not say how a TID is kept in a column. We write its five parts with commas between.
constexpr Column kUpdates[] = {
    kId,
    {"UpdateData", Id, QT_TRANSLATE_NOOP("Tr", "A site, a device or a point"), 80},
    {"UpdateType", Whole, QT_TRANSLATE_NOOP("Tr", "What is updated"), 0, updateTypes},
    {"UpdateValue", Real, QT_TRANSLATE_NOOP("Tr", "Value")},
    {"UpdateTime", Id, QT_TRANSLATE_NOOP("Tr", "Time"), 19},
};

constexpr Column kModifications[] = {
    kId,
    {"ModifyData", Id, QT_TRANSLATE_NOOP("Tr", "A site, a device or a point"), 80},
    {"ModifyType", Whole, QT_TRANSLATE_NOOP("Tr", "Kind of change"), 0, modifyTypes},
    {"ModifyTime", Id, QT_TRANSLATE_NOOP("Tr", "Time"), 19},
};

constexpr TableSpec kTables[] = {
    {Table::Area, "M_Area", kAreas, 2},
    {Table::Site, "M_Site", kSites, 2},
    {Table::Room, "M_Room", kRooms, 3},
    {Table::Device, "M_Device", kDevices, 3},
    {Table::Signal, "M_Signal", kSignals, 5},
    {Table::History, "D_SignalH", kHistory, 0, "UpdateTime"},
    {Table::ActiveAlarm, "D_ActiveAlarm", kActiveAlarms, 0, "AlarmTime"},
    {Table::PastAlarm, "D_AlarmH", kPastAlarms, 0, "StartTime"},
    {Table::Statistic, "D_AIStatic", kStatistics, 0, "BeginTime"},
    {Table::Event, "D_Event", kEvents, 0, "EventTime"},
    {Table::NodeUpdate, "NodeUpdate", kUpdates, 0, "UpdateTime", "UpdateData"},
    {Table::NodeModify, "NodeModify", kModifications, 0, "ModifyTime", "ModifyData"},
};

QString plainName(QString name) {
    name = name.trimmed().toLower().remove('_');
    // The text spells this column in these two ways, and databases in the third.
    return name == u"nmarmid" || name == u"nmaalarmid" ? "nmalarmid" : name;
}

}  // namespace

std::span<const TableSpec> tables() {
    return kTables;
}

const Column* TableSpec::find(const QString& column) const {
    const auto found =
        std::ranges::find_if(columns, [&](const Column& each) { return column == QLatin1String(each.name); });
    return found == columns.end() ? nullptr : &*found;
}

QStringList TableSpec::names(size_t count) const {
    QStringList all;
    for (const Column& column : columns.first(std::min(count, columns.size()))) all << column.name;
    return all;
}

bool sameName(const QString& found, const char* specified) {
    return plainName(found) == plainName(specified);
}

QString textIn(const Row& row, const char* column) {
    return sheet::textOf(cellIn(row, column));
}

std::optional<double> numberIn(const Row& row, const char* column) {
    const QVariant value = row.value(column);
    return value.typeId() == QMetaType::Double ? value.toDouble() : parseNumber(value.toString());
}

sheet::Cell cellIn(const Row& row, const char* column) {
    const QVariant value = row.value(column);
    if (value.typeId() == QMetaType::Double) return value.toDouble();
    return value.isValid() ? sheet::Cell(value.toString()) : sheet::Cell();
}

QString wordsIn(const Row& row, const Column& column) {
    const std::optional<double> code = column.choices ? numberIn(row, column.name) : std::nullopt;
    const QString words = code && std::abs(*code) < 100 && *code == std::trunc(*code)
                              ? frames::labelIn(column.choices(), static_cast<int>(*code))
                              : QString();
    return words.isEmpty() ? singleLine(textIn(row, column.name)) : words;
}

PointKey keyIn(const Row& row) {
    return {textIn(row, "DeviceID"), textIn(row, "SignalID"), PointKey::normalNumber(textIn(row, "SignalNumber"))};
}

QString identityOf(const Row& row, const QStringList& columns) {
    QStringList parts;
    for (const QString& column : columns)
        parts << (column == u"SignalNumber" ? keyIn(row).number : textIn(row, qPrintable(column)));
    return parts.join('/');
}

}  // namespace fsuscope::scdb
