#include "core/protocol/binterface/cmcc/messages.h"

#include "core/protocol/binterface/cmcc/data.h"

// Table numbers are those of the 4.5 text. Fields stand in the order of its samples.
namespace fsuscope::binterface::cmcc {
namespace {

constexpr Field kFsuId = element("FSUID", kUnitId);
constexpr Field kResultField = element("Result", kResult);
constexpr Field kCauseField = element("FailureCause", kCause).orNull();
constexpr Field kUserField = element("UserName", kUser);
constexpr Field kPasswordField = element("PassWord", kPassword);
constexpr Field kTypeAttribute = attribute("Type", kType);
constexpr Field kIdAttribute = attribute("ID", kSignalId);
constexpr Field kNumberAttribute = attribute("SignalNumber", kNumber);

// Table 4
constexpr auto kTime = timeFields("Year");
constexpr Field kMeasurementId[] = {kIdAttribute, kNumberAttribute};
constexpr Field kSemaphore[] = {
    kTypeAttribute,
    kIdAttribute,
    kNumberAttribute,
    attribute("MeasuredVal", real(Role::Value, QT_TRANSLATE_NOOP("Tr", "Measured value"))).orNull(),
    attribute("SetupVal", real(Role::SetValue, QT_TRANSLATE_NOOP("Tr", "Value to set"))).orNull(),
    attribute("Status", choice(Role::Status, kStates, QT_TRANSLATE_NOOP("Tr", "Quality"))),
    attribute("Time", dateTime(Role::Time, QT_TRANSLATE_NOOP("Tr", "Sampled at"))),
};
constexpr Field kThresholdItem[] = {
    kTypeAttribute,
    kIdAttribute,
    kNumberAttribute,
    attribute("Threshold", kThreshold).also("Thresbhold"),
    attribute("AlarmLevel", kLevel),
    attribute("NMAlarmID", kAlarmCode),
};
constexpr Field kStorageRule[] = {
    kTypeAttribute,
    kIdAttribute,
    kNumberAttribute,
    attribute("AbsoluteVal", real(Role::AbsoluteChange, QT_TRANSLATE_NOOP("Tr", "Absolute change"))),
    attribute("RelativeVal", real(Role::RelativeChange, QT_TRANSLATE_NOOP("Tr", "Relative change (%)"))),
    attribute("StorageInterval", integer(Role::StorageInterval, QT_TRANSLATE_NOOP("Tr", "Storage interval (min)"))),
    attribute("StorageRefTime", dateTime(Role::StorageReference, QT_TRANSLATE_NOOP("Tr", "Reference time"))),
};
constexpr Field kAlarm[] = {
    element("SerialNo", text(Role::Serial, 10, QT_TRANSLATE_NOOP("Tr", "Serial number"))),
    element("ID", kSignalId).orNull(),
    element("DeviceID", kDeviceId),
    element("NMAlarmID", kAlarmCode),
    element("AlarmTime", dateTime(Role::Time, QT_TRANSLATE_NOOP("Tr", "Alarm time"))),
    element("AlarmLevel", choice(Role::Level, std::span(kLevels).subspan(1), kLevel.label)),
    element("AlarmFlag", choice(Role::Flag, kFlags, QT_TRANSLATE_NOOP("Tr", "Alarm flag"))),
    element("AlarmDesc", text(Role::Description, 120, QT_TRANSLATE_NOOP("Tr", "Description"))),
    element("EventValue", real(Role::Value, QT_TRANSLATE_NOOP("Tr", "Trigger value"))),
    element("SignalNumber", kNumber).orNull(),
    element("AlarmRemark", text(Role::Remark, 60, QT_TRANSLATE_NOOP("Tr", "Remark"))),
};
constexpr Field kStatus[] = {
    element("CPUUsage", real(Role::Cpu, QT_TRANSLATE_NOOP("Tr", "CPU"))),
    element("MEMUsage", real(Role::Memory, QT_TRANSLATE_NOOP("Tr", "Memory"))),
    element("HardDiskUsage", real(Role::Disk, QT_TRANSLATE_NOOP("Tr", "Disk"))),
};
// Table 5. The samples misspell the threshold; the table and firmware do not.
constexpr Field kSignal[] = {
    kTypeAttribute,
    kIdAttribute,
    attribute("SignalName", text(Role::SignalName, 80, QT_TRANSLATE_NOOP("Tr", "Signal name"))),
    kNumberAttribute,
    attribute("AlarmLevel", kLevel),
    attribute("Threshold", kThreshold).also("Thresbhold"),
    attribute("NMAlarmID", kAlarmCode),
};
constexpr Field kSignals[] = {
    attribute("Count", integer(Role::Count, QT_TRANSLATE_NOOP("Tr", "Number of signals"))),
    list("Signal", Item::Signal, kSignal),
};
constexpr Field kDeviceConfiguration[] = {
    attribute("DeviceID", kDeviceId),
    attribute("DeviceName", text(Role::DeviceName, 80, QT_TRANSLATE_NOOP("Tr", "Device name"))),
    attribute("SiteID", kSiteId),
    attribute("RoomID", kRoomId),
    attribute("SiteName", kSiteName),
    attribute("RoomName", kRoomName),
    attribute("DeviceType", text(Role::DeviceType, 0, QT_TRANSLATE_NOOP("Tr", "Device type"))),
    attribute("DeviceSubType", text(Role::DeviceSubType, 0, QT_TRANSLATE_NOOP("Tr", "Device subtype"))),
    attribute("Model", text(Role::Model, 120, QT_TRANSLATE_NOOP("Tr", "Model"))),
    attribute("Brand", text(Role::Brand, 120, QT_TRANSLATE_NOOP("Tr", "Brand"))),
    attribute("RatedCapacity", real(Role::RatedCapacity, QT_TRANSLATE_NOOP("Tr", "Rated capacity"))),
    attribute("Version", kVersion),
    attribute("BeginRunTime", dateTime(Role::InServiceSince, QT_TRANSLATE_NOOP("Tr", "In service since"))),
    attribute("DevDescribe", text(Role::Description, 120, QT_TRANSLATE_NOOP("Tr", "Description"))),
    attribute("ConfRemark", text(Role::Remark, 40, QT_TRANSLATE_NOOP("Tr", "Remark"))),
    group("Signals", kSignals),
};

/// <DeviceList><Device ID="…">, with `Inner` in each device.
template <const Field&... Inner>
struct PerDevice {
    static constexpr Field kDevice[] = {attribute("ID", kDeviceId), Inner...};
    static constexpr Field kDevices[] = {list("Device", Item::DeviceGroup, kDevice)};
    static constexpr Field kList[] = {group("DeviceList", kDevices)};
};

constexpr Field kSamples = list("TSemaphore", Item::Sample, kSemaphore);
constexpr Field kControls = list("TSemaphore", Item::Control, kSemaphore);
constexpr Field kThresholds = list("TThreshold", Item::Threshold, kThresholdItem);
constexpr Field kStorageRules = list("TStorageRule", Item::StorageRule, kStorageRule);
constexpr Field kWantedSignals = list("ID", Item::Selected, kSignalId);
constexpr Field kWantedPoints = list("TSignalMeasurementId", Item::Selected, kMeasurementId);
constexpr Field kPointsDone[] = {list("TSignalMeasurementId", Item::Succeeded, kMeasurementId)};
constexpr Field kPointsFailed[] = {list("TSignalMeasurementId", Item::Failed, kMeasurementId)};
constexpr Field kSuccessList = group("SuccessList", kPointsDone);
constexpr Field kFailList = group("FailList", kPointsFailed);

// Three writes wrap their list in Value; everything else uses Values. Firmware confuses them.
constexpr Field values(std::span<const Field> children) {
    return group("Values", children).also("Value").optional();
}
constexpr Field value(std::span<const Field> children) {
    return group("Value", children).also("Values");
}

constexpr Field kOnlyId[] = {kFsuId};
constexpr Field kAck[] = {kFsuId, kResultField, kCauseField};
constexpr Field kPlainAck[] = {kFsuId.optional(), kResultField, kCauseField};

constexpr Field kLogin[] = {
    // table 8
    kUserField,
    kPasswordField,
    element("AlgType", kAlgorithm).optional(),
    kFsuId,
    element("FSUIP", kAddress),
    element("FSUMAC", kMac),
    element("FSUVER", kVersion),
};
constexpr Field kAlarms[] = {list("TAlarm", Item::Alarm, kAlarm)};
constexpr Field kAlarmList[] = {group("TAlarmList", kAlarms)};
constexpr Field kSendAlarm[] = {kFsuId, values(kAlarmList)};                    // table 10
constexpr Field kGetSignals[] = {kFsuId, PerDevice<kWantedSignals>::kList[0]};  // tables 12, 18
constexpr Field kGetDataAck[] = {kFsuId, kResultField, values(PerDevice<kSamples>::kList), kCauseField};  // table 13
constexpr Field kSendData[] = {kFsuId, values(PerDevice<kSamples>::kList), kCauseField.optional()};       // table 14
constexpr Field kSetPoint[] = {kFsuId, value(PerDevice<kControls>::kList)};                               // table 16
constexpr Field kSetAck[] = {
    // tables 17, 21, 47
    kFsuId,
    kResultField,
    kCauseField,
    PerDevice<kSuccessList, kFailList>::kList[0],
};
constexpr Field kGetThresholdAck[] = {
    // table 19
    kResultField,
    kFsuId,
    kCauseField,
    values(PerDevice<kThresholds>::kList),
};
constexpr Field kSetThreshold[] = {kFsuId, value(PerDevice<kThresholds>::kList)};  // table 20
constexpr Field kGetLoginInfoAck[] = {
    // table 23
    kUserField,
    kPasswordField,
    kFsuId,
    element("FSUIP", kAddress),
    element("FSUMAC", kMac).optional(),
    element("FSUVER", kVersion),
    element("SiteID", kSiteId),
    element("SiteName", kSiteName),
    element("RoomID", kRoomId),
    element("RoomName", kRoomName),
    kResultField,
    kCauseField,
};
constexpr Field kSetLoginInfo[] = {kUserField, kPasswordField};                                  // table 24
constexpr Field kGetFtpAck[] = {kFsuId, kUserField, kPasswordField, kResultField, kCauseField};  // table 27
constexpr Field kSetFtp[] = {kFsuId, kUserField, kPasswordField};                                // table 28
constexpr Field kTimeCheck[] = {kFsuId, group("Time", kTime)};                                   // table 30
constexpr Field kTimeCheckAck[] = {kFsuId, group("Time", kTime), kResultField, kCauseField};     // table 31
constexpr Field kGetFsuInfoAck[] = {kFsuId, group("TFSUStatus", kStatus).optional(), kResultField,
                                    kCauseField};  // table 33
constexpr Field kUpdateInterval[] = {
    // table 34
    kFsuId,
    element("Interval", integer(Role::Interval, QT_TRANSLATE_NOOP("Tr", "Heartbeat interval (s)"))),
};
constexpr Field kGetDevConf[] = {kFsuId, element("DeviceID", kDeviceId)};  // table 38
constexpr Field kDevices[] = {list("Device", Item::Device, kDeviceConfiguration)};
constexpr Field kGetDevConfAck[] = {kFsuId.optional(), kResultField, kCauseField, values(kDevices)};  // table 39
constexpr Field kDevConf[] = {kFsuId, values(kDevices)};                                              // tables 40, 42
constexpr Field kDeviceRef[] = {attribute("ID", kDeviceId)};
constexpr Field kDevicesDone[] = {list("Device", Item::Succeeded, kDeviceRef)};
constexpr Field kDevicesFailed[] = {list("Device", Item::Failed, kDeviceRef)};
constexpr Field kSetDevConfAck[] = {
    // table 43
    kFsuId, kResultField, kCauseField, group("SuccessList", kDevicesDone), group("FailList", kDevicesFailed),
};
constexpr Field kGetStorageRule[] = {kFsuId, PerDevice<kWantedPoints>::kList[0]};  // table 44
constexpr Field kGetStorageRuleAck[] = {
    // table 45
    kFsuId.optional(),
    kResultField,
    kCauseField,
    values(PerDevice<kStorageRules>::kList),
};
constexpr Field kSetStorageRule[] = {kFsuId, value(PerDevice<kStorageRules>::kList)};  // table 46
constexpr Field kAddresses[] = {
    attribute("Type", text(Role::AddressFamily, 0, QT_TRANSLATE_NOOP("Tr", "Address family"))),
    list("IP", Item::Address, kAddress),
};
constexpr Field kAddressLists[] = {list("list", Item::AddressGroup, kAddresses)};
constexpr Field kSetAcceptIp[] = {kFsuId, group("AcceptList", kAddressLists)};  // table 48

using enum Operation;

constexpr MessageSpec kBothEditions[] = {
    {"LOGIN", Login, kLogin, kPlainAck},
    {"SEND_ALARM", ReportAlarms, kSendAlarm, kPlainAck},
    {"SEND_DEV_CONF_DATA", ReportDevices, kDevConf, kPlainAck},
    {"GET_DATA", ReadData, kGetSignals, kGetDataAck},
    {"GET_THRESHOLD", ReadThresholds, kGetSignals, kGetThresholdAck},
    {"GET_STORAGERULE", ReadStorageRules, kGetStorageRule, kGetStorageRuleAck},
    {"GET_DEV_CONF", ReadDevices, kGetDevConf, kGetDevConfAck},
    {"GET_FSUINFO", ReadStatus, kOnlyId, kGetFsuInfoAck},
    {"GET_LOGININFO", ReadLoginInfo, kOnlyId, kGetLoginInfoAck},
    {"GET_FTP", ReadFileAccount, kOnlyId, kGetFtpAck},
    {"SET_POINT", SetPoints, kSetPoint, kSetAck},
    MessageSpec{"SET_THRESHOLD", SetThresholds, kSetThreshold, kSetAck}.resentOnce(),
    MessageSpec{"SET_STORAGERULE", SetStorageRules, kSetStorageRule, kSetAck}.resentOnce(),
    {"SET_DEV_CONF_DATA", SetDevices, kDevConf, kSetDevConfAck},
    {"UPDATE_FSUINFO_INTERVAL", SetHeartbeat, kUpdateInterval, kAck},
    {"SET_LOGININFO", SetLoginInfo, kSetLoginInfo, kAck},
    {"SET_FTP", SetFileAccount, kSetFtp, kAck},
    {"SET_FSUREBOOT", Reboot, kOnlyId, kAck},
};
constexpr MessageSpec kOnly40[] = {{"TIME_CHECK", SetClock, kTimeCheck, kAck}};
constexpr MessageSpec kOnly45[] = {
    {"TIME_CHECK", SetClock, kTimeCheck, kTimeCheckAck},
    {"SEND_DATA", ReportData, kSendData, kPlainAck},
    {"SET_ACCEPT_IP_CONF", SetAllowList, kSetAcceptIp, kPlainAck},
};

}  // namespace

std::vector<MessageSpec> messagesOf(Edition edition) {
    std::vector<MessageSpec> all(std::begin(kBothEditions), std::end(kBothEditions));
    const auto own = edition == Edition::V45 ? std::span<const MessageSpec>(kOnly45) : kOnly40;
    all.insert(all.end(), own.begin(), own.end());
    return all;
}

}  // namespace fsuscope::binterface::cmcc
