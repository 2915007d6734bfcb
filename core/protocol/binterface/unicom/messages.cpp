#include "core/protocol/binterface/unicom/messages.h"

#include "core/protocol/binterface/numbered.h"

namespace fsuscope::binterface::unicom {
namespace {

constexpr Datum kDeviceId = text(Role::DeviceId, 5, QT_TRANSLATE_NOOP("Tr", "Device ID"));
constexpr Datum kDeviceCode = text(Role::DeviceCode, 0, QT_TRANSLATE_NOOP("Tr", "Device's asset code"));
constexpr Datum kSignalId = text(Role::SignalId, 12, QT_TRANSLATE_NOOP("Tr", "Signal ID"));

constexpr Field kSuId = element("SUId", text(Role::UnitId, 12, QT_TRANSLATE_NOOP("Tr", "Unit ID")));
constexpr Field kSuCode = element("SURId", text(Role::UnitCode, 0, QT_TRANSLATE_NOOP("Tr", "Unit's asset code")));
constexpr Field kUserField = element("UserName", kUser);
constexpr Field kReportTime = element("ReportTime", dateTime(Role::Time, QT_TRANSLATE_NOOP("Tr", "Reported at")));
constexpr Field kDeviceField = element("DeviceId", kDeviceId).also("DeviceID");
constexpr Field kDeviceCodeField = element("DeviceRId", kDeviceCode);
constexpr Field kPointField = element("Id", kSignalId);
constexpr Field kId = attribute("Id", kSignalId);
constexpr Field kValue = attribute("Value", real(Role::Value, QT_TRANSLATE_NOOP("Tr", "Measured value"))).also("value");
constexpr Field kRecordTime = attribute("RecordTime", dateTime(Role::Time, QT_TRANSLATE_NOOP("Tr", "Sampled at")));

/// <DeviceList><Device Id="…" RId="…">, with `Inner` in each device. The other attributes are V3.0's.
template <const Field&... Inner>
struct PerDevice {
    static constexpr Field kDevice[] = {
        attribute("Id", kDeviceId),
        attribute("RId", kDeviceCode),
        attribute("DeviceVender", detail(QT_TRANSLATE_NOOP("Tr", "Brand"))).optional(),
        attribute("DeviceType", detail(QT_TRANSLATE_NOOP("Tr", "Model"))).optional(),
        attribute("MFD", detail(QT_TRANSLATE_NOOP("Tr", "Date of manufacture"))).optional(),
        attribute("ControllerType", detail(QT_TRANSLATE_NOOP("Tr", "Controller"))).optional(),
        attribute("SoftwareVersion", detail(QT_TRANSLATE_NOOP("Tr", "Version"))).optional(),
        attribute("BatchNo", detail(QT_TRANSLATE_NOOP("Tr", "Batch"))).optional(),
        Inner...};
    static constexpr Field kDevices[] = {list("Device", Item::DeviceGroup, kDevice).misspelt("Decice")};
    static constexpr Field kList[] = {group("DeviceList", kDevices)};
    static constexpr Field kValues = group("Values", kList).also("Value").optional();
};

// The text prints a point as <Id="…"/>, which is not XML. The decoder names it Signal, as V3.0 does.
constexpr Field points(Item item, std::span<const Field> fields) {
    return list("Signal", item, fields).also("Id");
}

constexpr Field kOnlyId[] = {kId};
constexpr Field kAnalogue[] = {kId, kValue};
constexpr Field kDigital[] = {kId, kValue.optional()};
constexpr Field kPastAnalogue[] = {kId, kValue, kRecordTime};
constexpr Field kPastDigital[] = {kId, kValue.optional(), kRecordTime};
constexpr Field kAdjustable[] = {
    kId,
    attribute("SetValue", real(Role::SetValue, QT_TRANSLATE_NOOP("Tr", "Value to set"))),
    attribute("HLimit", real(Role::HighLimit, QT_TRANSLATE_NOOP("Tr", "High limit"))),
    attribute("SHLimit", real(Role::VeryHighLimit, QT_TRANSLATE_NOOP("Tr", "Very high limit"))),
    attribute("LLimit", real(Role::LowLimit, QT_TRANSLATE_NOOP("Tr", "Low limit"))).also("LLmit"),
    attribute("SLLimit", real(Role::VeryLowLimit, QT_TRANSLATE_NOOP("Tr", "Very low limit"))),
    attribute("Threshold", real(Role::Deadband, QT_TRANSLATE_NOOP("Tr", "Deadband: the change that is reported"))),
    attribute("RelativeVal", real(Role::RelativeChange, QT_TRANSLATE_NOOP("Tr", "Relative change (%)"))),
    attribute("IntervalTime", real(Role::ReportInterval, QT_TRANSLATE_NOOP("Tr", "Reporting interval (min)"))),
};
constexpr Field kAnalogues = points(Item::Sample, kAnalogue);
constexpr Field kDigitals = points(Item::Sample, kDigital);
constexpr Field kPastAnalogues = points(Item::Sample, kPastAnalogue);
constexpr Field kPastDigitals = points(Item::Sample, kPastDigital);
constexpr Field kAdjustables = points(Item::Threshold, kAdjustable);
constexpr Field kControls = points(Item::Sample, kOnlyId);
constexpr Field kWanted = list("Id", Item::Selected, kSignalId).in(Form::Earlier);
constexpr Field kWantedLater = list("Signal", Item::Selected, kOnlyId).in(Form::Later);

constexpr Field kAlarm[] = {
    kAlarmSerial,
    kSuId.optional(),
    kSuCode.optional().also("SURID"),
    kDeviceField,
    kDeviceCodeField,
    kPointField.in(Form::Earlier),
    element("SignalId", kSignalId).in(Form::Later),
    kAlarmTime,
    element("TriggerVal", real(Role::Value, QT_TRANSLATE_NOOP("Tr", "Trigger value"))).in(Form::Later),
    kAlarmFlag.in(Form::Later),
    element("AlarmDesc", text(Role::Description, 40, QT_TRANSLATE_NOOP("Tr", "Description"))),
};
constexpr Field kAlarms[] = {list("TAlarm", Item::Alarm, kAlarm)};
constexpr Field kAlarmList[] = {group("TAlarmList", kAlarms).misspelt("TAalarmList")};
constexpr Field kAlarmValues[] = {kSuId.in(Form::Later), kSuCode.in(Form::Later), group("Values", kAlarmList)};
constexpr Field kSendAlarm[] = {kAlarmValues[0], kAlarmValues[1], group("Value", kAlarms).in(Form::Earlier),
                                kAlarmValues[2].in(Form::Later)};
constexpr Field kGetAlarmAck[] = {kAlarmValues[0], kAlarmValues[1], kAlarmValues[2], kTwoWayResult.optional()};

constexpr Field kPlace[] = {element("Longitude", detail(QT_TRANSLATE_NOOP("Tr", "Longitude"))).optional(),
                            element("Latitude", detail(QT_TRANSLATE_NOOP("Tr", "Latitude"))).optional()};
constexpr Field kLogin[] = {
    kUserField,
    element("PassWord", kPassword),
    kSuId,
    kSuCode,
    element("SUIP", kAddress),
    element("SUPort", integer(Role::Port, QT_TRANSLATE_NOOP("Tr", "Port"))).in(Form::Later),
    element("SUVendor", text(Role::Brand, 0, QT_TRANSLATE_NOOP("Tr", "Brand"))).in(Form::Later),
    element("SUModel", text(Role::Model, 0, QT_TRANSLATE_NOOP("Tr", "Model"))).in(Form::Later),
    element("SUHardVer", detail(QT_TRANSLATE_NOOP("Tr", "Hardware version"))).in(Form::Later),
    group("Location", kPlace).in(Form::Later),
    element("SUConfigTime", detail(QT_TRANSLATE_NOOP("Tr", "Configured at"))).in(Form::Later),
    PerDevice<>::kList[0],
    element("SUVer", text(Role::Version, 20, QT_TRANSLATE_NOOP("Tr", "Version"))),
};
constexpr Field kLoginAck[] = {kRightLevel};
constexpr Field kIds[] = {kSuId, kSuCode};
constexpr Field kOnlyResult[] = {kTwoWayResult};
constexpr Field kAck[] = {kSuId, kSuCode, kTwoWayResult};
constexpr Field kSetIp[] = {kSuId, kSuCode, kScAddress};
constexpr Field kGetPoints[] = {kSuId, kSuCode, PerDevice<kWanted, kWantedLater>::kList[0]};
// The text gives these replies no Result. Firmware that refuses has no other way to say so.
template <const Field& Points>
constexpr Field kTimed[] = {kSuId, kSuCode, kReportTime, PerDevice<Points>::kValues, kTwoWayResult.optional()};
template <const Field& Points>
constexpr Field kUntimed[] = {kSuId, kSuCode, PerDevice<Points>::kValues, kTwoWayResult.optional()};
// V3.0 sends a list where the text has one point.
constexpr Field kSendDi[] = {kSuId,
                             kSuCode,
                             kReportTime,
                             kDeviceField.in(Form::Earlier),
                             kDeviceCodeField.in(Form::Earlier),
                             kPointField.in(Form::Earlier),
                             PerDevice<kDigitals>::kValues.in(Form::Later)};
constexpr Field kSetAo[] = {kSuId, kSuCode, PerDevice<kAdjustables>::kList[0]};
constexpr Field kGetDo[] = {kSuId, kSuCode, PerDevice<>::kList[0]};
constexpr Field kSetDo[] = {kSuId,
                            kSuCode,
                            kDeviceField,
                            kDeviceCodeField,
                            kPointField.in(Form::Earlier),
                            group("Signal", kOnlyId).in(Form::Later)};
constexpr Field kGetAlarm[] = {kSuId, kSuCode, PerDevice<>::kDevices[0].in(Form::Earlier),
                               PerDevice<>::kList[0].in(Form::Later)};
constexpr Field kSetFtp[] = {kSuId, kSuCode, kUserField, element("Password", kPassword)};
constexpr Field kGetFtpAck[] = {kSuId, kSuCode, kUserField, kSetFtp[3], kTwoWayResult};
// V3.0 firmware reads Year, and answers success without it. It takes both together.
constexpr Field kTime[] = {kYearsTime[0], element("Year", kYearsTime[0].datum).in(Form::Later),
                           kYearsTime[1], kYearsTime[2],
                           kYearsTime[3], kYearsTime[4],
                           kYearsTime[5]};
constexpr Field kSetTime[] = {kSuId, kSuCode, group("Time", kTime)};
constexpr Field kGetInfoAck[] = {kSuId, kSuCode, group("TSUStatus", kLoad).optional(), kTwoWayResult};

using enum Operation;
using enum PointType;

constexpr MessageSpec kMessages[] = {
    {"LOGIN", Login, kLogin, kLoginAck, 101},
    {"LOGOUT", Logout, kIds, kOnlyResult, 103},
    {"SET_IP", SetCollector, kSetIp, kAck, 105},
    {"GET_AIDATA", ReadData, kGetPoints, kTimed<kAnalogues>, 201, AI},
    {"SEND_AIDATA", ReportData, kTimed<kAnalogues>, kAck, 203, AI},
    {"SEND_HISAIDATA", ReportHistory, kUntimed<kPastAnalogues>, kAck, 205, AI},
    {"GET_DIDATA", ReadData, kGetPoints, kTimed<kDigitals>, 301, DI},
    {"SEND_DIDATA", ReportData, kSendDi, kAck, 303, DI, "SEND_DI"},
    {"SEND_HISDIDATA", ReportHistory, kUntimed<kPastDigitals>, kAck, 305, DI},
    {"GET_AODATA", ReadThresholds, kGetPoints, kUntimed<kAdjustables>, 401, AO, {}, ReadControls},
    {"SET_AODATA", SetThresholds, kSetAo, kAck, 403, AO, {}, SetPoints},
    {"GET_DO", ReadControls, kGetDo, kUntimed<kControls>, 501, DO},
    {"SET_DODATA", SetPoints, kSetDo, kAck, 503, DO},
    {"GET_ALARM", ReadAlarms, kGetAlarm, kGetAlarmAck, 601},
    {"SEND_ALARM", ReportAlarms, kSendAlarm, kAck, 603},
    {"SEND_HISALARM", ReportPastAlarms, kAlarmValues, kAck, 605},
    {"GET_FTP", ReadFileAccount, kIds, kGetFtpAck, 701},
    {"SET_FTP", SetFileAccount, kSetFtp, kAck, 703},
    {"SET_TIME", SetClock, kSetTime, kAck, 801, Unknown, "TIME_CHECK"},
    {"GET_SUINFO", ReadStatus, kIds, kGetInfoAck, 901},
    {"SET_SUREBOOT", Reboot, kIds, kAck, 1001},
};

}  // namespace

std::span<const MessageSpec> messages() {
    return kMessages;
}

}  // namespace fsuscope::binterface::unicom
