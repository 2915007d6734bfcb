#include "core/protocol/binterface/tower/messages.h"

#include "core/base/findings/dialects.h"
#include "core/protocol/binterface/numbered.h"

namespace fsuscope::binterface::tower {
namespace {

constexpr Choice kTypes[] = {{"2", QT_TRANSLATE_NOOP("Tr", "DI")},
                             {"3", QT_TRANSLATE_NOOP("Tr", "AI")},
                             {"4", QT_TRANSLATE_NOOP("Tr", "DO")},
                             {"5", QT_TRANSLATE_NOOP("Tr", "AO")},
                             {"6", QT_TRANSLATE_NOOP("Tr", "Text"), &finding::kPointTypeText}};
constexpr Choice kStates[] = {{"0", QT_TRANSLATE_NOOP("Tr", "Normal")},  {"1", QT_TRANSLATE_NOOP("Tr", "1 Critical")},
                              {"2", QT_TRANSLATE_NOOP("Tr", "2 Major")}, {"3", QT_TRANSLATE_NOOP("Tr", "3 Minor")},
                              {"4", QT_TRANSLATE_NOOP("Tr", "4 Hint")},  {"5", QT_TRANSLATE_NOOP("Tr", "Event")},
                              {"6", QT_TRANSLATE_NOOP("Tr", "Invalid")}};

constexpr Datum kDeviceId = text(Role::DeviceId, 0, QT_TRANSLATE_NOOP("Tr", "Device ID"));
constexpr Datum kDeviceCode = text(Role::DeviceCode, 14, QT_TRANSLATE_NOOP("Tr", "Device code"));
constexpr Datum kSignalId = text(Role::SignalId, 10, QT_TRANSLATE_NOOP("Tr", "Signal ID"));

constexpr Field kFsuId = element("FsuId", text(Role::UnitId, 0, QT_TRANSLATE_NOOP("Tr", "Unit ID")));
constexpr Field kFsuCode = element("FsuCode", text(Role::UnitCode, 14, QT_TRANSLATE_NOOP("Tr", "Unit code")));
constexpr Field kUserField = element("UserName", kUser);
constexpr Field kType = attribute("Type", choice(Role::Type, kTypes, QT_TRANSLATE_NOOP("Tr", "Type")));
constexpr Field kId = attribute("Id", kSignalId);
constexpr Field kStatus = attribute("Status", choice(Role::Status, kStates, QT_TRANSLATE_NOOP("Tr", "Quality")));

/// <DeviceList><Device Id="…" Code="…">, with `Inner` in each device.
template <const Field&... Inner>
struct PerDevice {
    static constexpr Field kDevice[] = {attribute("Id", kDeviceId), attribute("Code", kDeviceCode), Inner...};
    static constexpr Field kDevices[] = {list("Device", Item::DeviceGroup, kDevice)};
    static constexpr Field kList[] = {group("DeviceList", kDevices)};
    static constexpr Field kValues = group("Values", kList).also("Value");
    static constexpr Field kValue = group("Value", kList).also("Values");
};

constexpr Field kPastSemaphore[] = {
    kType,
    kId,
    attribute("MeasuredVal", {Role::Value, Format::NumberOrText, QT_TRANSLATE_NOOP("Tr", "Measured value")}),
    attribute("SetupVal", real(Role::SetValue, QT_TRANSLATE_NOOP("Tr", "Value to set"))),
    kStatus,
    attribute("RecordTime", dateTime(Role::Time, QT_TRANSLATE_NOOP("Tr", "Sampled at")))};
constexpr std::span<const Field> kSemaphore = std::span(kPastSemaphore).first(5);
constexpr Field kThresholdItem[] = {
    kType,
    kId,
    attribute("Threshold", kThreshold),
    attribute("AbsoluteVal", real(Role::AbsoluteChange, QT_TRANSLATE_NOOP("Tr", "Absolute change"))),
    attribute("RelativeVal", real(Role::RelativeChange, QT_TRANSLATE_NOOP("Tr", "Relative change (%)"))),
    kStatus};
constexpr Field kSamples = list("TSemaphore", Item::Sample, kSemaphore);
constexpr Field kPastSamples = list("TSemaphore", Item::Sample, kPastSemaphore);
constexpr Field kControls = list("TSemaphore", Item::Control, kSemaphore);
constexpr Field kThresholds = list("TThreshold", Item::Threshold, kThresholdItem);
constexpr Field kWanted = list("Id", Item::Selected, kSignalId);
constexpr Field kDone[] = {list("Id", Item::Succeeded, kSignalId)};
constexpr Field kFailed[] = {list("Id", Item::Failed, kSignalId)};
constexpr Field kSuccessList = group("SuccessList", kDone);
constexpr Field kFailList = group("FailList", kFailed);

constexpr Field kLogin[] = {
    kUserField,
    element("PaSCword", kPassword).misspelt("PassWord"),
    kFsuId,
    kFsuCode,
    element("FsuIP", kAddress),
    element("MacId", kMac).optional(),
    element("ImsiId", detail("IMSI")).optional(),
    element("NetworkType", detail(QT_TRANSLATE_NOOP("Tr", "Mobile network"))).optional(),
    element("LockedNetworkType", detail(QT_TRANSLATE_NOOP("Tr", "Network that it is locked to"))).optional(),
    element("Carrier", detail(QT_TRANSLATE_NOOP("Tr", "Carrier"))).optional(),
    element("NMVendor", detail(QT_TRANSLATE_NOOP("Tr", "Modem's brand"))).optional(),
    element("NMType", detail(QT_TRANSLATE_NOOP("Tr", "Modem's model"))).optional(),
    element("Reg_Mode", detail(QT_TRANSLATE_NOOP("Tr", "Registration mode"))).optional(),
    element("FSUVendor", text(Role::Brand, 0, QT_TRANSLATE_NOOP("Tr", "Brand"))).optional(),
    element("FSUType", text(Role::Model, 0, QT_TRANSLATE_NOOP("Tr", "Model"))).optional(),
    element("FSUClass", detail(QT_TRANSLATE_NOOP("Tr", "Class of unit"))).optional(),
    element("Version", text(Role::Version, 0, QT_TRANSLATE_NOOP("Tr", "Version"))).also("Vervion").optional(),
    element("DictVersion", detail(QT_TRANSLATE_NOOP("Tr", "Dictionary version"))).optional(),
    PerDevice<>::kList[0],
};
constexpr Field kLoginAck[] = {kScAddress, kRightLevel};
constexpr Field kLogout[] = {kFsuId};
constexpr Field kOnlyResult[] = {kTwoWayResult};
constexpr Field kIds[] = {kFsuId, kFsuCode};
constexpr Field kAck[] = {kFsuId, kFsuCode, kTwoWayResult};
constexpr Field kAlarm[] = {kAlarmSerial,
                            element("Id", kSignalId),
                            kFsuId,
                            kFsuCode,
                            element("DeviceId", kDeviceId),
                            element("DeviceCode", kDeviceCode),
                            kAlarmTime,
                            kAlarmLevel,
                            kAlarmFlag,
                            element("AlarmDesc", text(Role::Description, 0, QT_TRANSLATE_NOOP("Tr", "Description")))};
constexpr Field kAlarms[] = {list("TAlarm", Item::Alarm, kAlarm)};
constexpr Field kAlarmList[] = {group("TAlarmList", kAlarms)};
constexpr Field kSendAlarm[] = {group("Values", kAlarmList).also("Value")};
constexpr Field kGetPoints[] = {kFsuId, kFsuCode, PerDevice<kWanted>::kList[0]};
constexpr Field kGetHistory[] = {kFsuId, kFsuCode,
                                 element("StartTime", dateTime(Role::From, QT_TRANSLATE_NOOP("Tr", "From"))),
                                 element("EndTime", dateTime(Role::To, QT_TRANSLATE_NOOP("Tr", "To"))), kGetPoints[2]};
template <const Field& Points>
constexpr Field kGiven[] = {kFsuId, kFsuCode, kTwoWayResult, PerDevice<Points>::kValues};
template <const Field& Points>
constexpr Field kSet[] = {kFsuId, kFsuCode, PerDevice<Points>::kValue};
constexpr Field kSetAck[] = {kFsuId, kFsuCode, kTwoWayResult, PerDevice<kSuccessList, kFailList>::kList[0]};
constexpr Field kTimeCheck[] = {group("Time", kYearsTime)};
constexpr Field kGetLoginInfoAck[] = {
    kFsuId,
    kFsuCode,
    element("IPSecUser", text(Role::UserName, 0, QT_TRANSLATE_NOOP("Tr", "IPSec user"))),
    element("IPSecPWD", {Role::Password, Format::Secret, QT_TRANSLATE_NOOP("Tr", "IPSec password")}),
    element("IPSecIP", detail(QT_TRANSLATE_NOOP("Tr", "IPSec server"))),
    kScAddress,
    PerDevice<>::kList[0],
    kTwoWayResult};
constexpr std::span<const Field> kSetLoginInfo = std::span(kGetLoginInfoAck).first(7);
constexpr Field kGetFtpAck[] = {kFsuId, kFsuCode, kUserField, element("Password", kPassword), kTwoWayResult};
constexpr std::span<const Field> kSetFtp = std::span(kGetFtpAck).first(4);
constexpr Field kGetInfoAck[] = {kFsuId, kFsuCode, group("TFSUStatus", kLoad).optional(), kTwoWayResult};

using enum Operation;

constexpr MessageSpec kMessages[] = {
    {"LOGIN", Login, kLogin, kLoginAck, 101},
    {"LOGOUT", Logout, kLogout, kOnlyResult, 103},
    {"GET_DATA", ReadData, kGetPoints, kGiven<kSamples>, 401},
    {"GET_HISDATA", ReadHistory, kGetHistory, kGiven<kPastSamples>, 403},
    {"SEND_ALARM", ReportAlarms, kSendAlarm, kOnlyResult, 501},
    {"SET_POINT", SetPoints, kSet<kControls>, kSetAck, 1001},
    {"TIME_CHECK", SetClock, kTimeCheck, kOnlyResult, 1301},
    {"GET_LOGININFO", ReadLoginInfo, kIds, kGetLoginInfoAck, 1501},
    {"SET_LOGININFO", SetRegistration, kSetLoginInfo, kAck, 1503},
    {"GET_FTP", ReadFileAccount, kIds, kGetFtpAck, 1601},
    {"SET_FTP", SetFileAccount, kSetFtp, kAck, 1603},
    {"GET_FSUINFO", ReadStatus, kIds, kGetInfoAck, 1701},
    {"SET_FSUREBOOT", Reboot, kIds, kAck, 1801},
    {"GET_THRESHOLD", ReadThresholds, kGetPoints, kGiven<kThresholds>, 1901},
    {"SET_THRESHOLD", SetThresholds, kSet<kThresholds>, kSetAck, 2001},
};

}  // namespace

std::span<const MessageSpec> messages() {
    return kMessages;
}

}  // namespace fsuscope::binterface::tower
