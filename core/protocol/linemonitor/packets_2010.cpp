#include "core/protocol/linemonitor/tables.h"

/// Q/GDW 242-2010, appendix C. It gives sizes and no types, so numbers have the types and units of the 2014 draft.
namespace fsuscope::linemonitor::tables {
namespace of2010 {

constexpr Field reserved(int size) {
    return incidental(digits("Reserved", size, QT_TRANSLATE_NOOP("Tr", "Reserved")));
}

template <const auto& values>
constexpr auto kAlarmBits = bitsOf(values);
template <const auto& values>
constexpr auto kData = joined(kComponent, kStamp,
                              incidental({"Alarm_Flag", Type::Flags, 2, QT_TRANSLATE_NOOP("Tr", "In alarm"), "", 0,
                                          kAlarmBits<values>}),
                              values, reserved(8));

constexpr auto kWeatherValues = joined(std::span(kWeather).subspan<2>());
constexpr auto kWideWeatherValues = joined(
    std::span(kWeather).subspan<2, 10>(), measured(whole(kWeather[12].name, 4, kWeather[12].label, kWeather[12].unit)));
constexpr auto kTiltValues = joined(std::span(kTilt).subspan<2>());
constexpr auto kVibrationValues = joined(kVibration[4], kVibration[6]);
constexpr auto kSagValues = joined(std::span(kSag).subspan<2>());
constexpr auto kTemperatureValues =
    joined(measured(real("Line_Temperature1", QT_TRANSLATE_NOOP("Tr", "Conductor temperature 1"), "℃", 1)),
           measured(real("Line_Temperature2", QT_TRANSLATE_NOOP("Tr", "Conductor temperature 2"), "℃", 1)));
constexpr auto kIcingValues = joined(std::span(kIcing).subspan<2, 3>(), kYawAngle, kDeflection);
constexpr auto kYawValues = joined(std::span(kYaw).subspan<2>());
constexpr auto kGallopValues = joined(std::span(kGallop).subspan<4>());
constexpr auto kPollutionValues = joined(std::span(kPollution).subspan<2>());
constexpr auto kOldWaveform = joined(kComponent, std::span(kWaveform).subspan<3>());
constexpr auto kOldTrack = joined(kComponent, std::span(kTrack).subspan<3>());

/// A setting is asked and set with these fields after the flag, and answered with them after the result.
template <const auto& fields>
constexpr auto kAsked = joined(kSetFlag, fields);
template <const auto& fields>
constexpr auto kAnswered = joined(kStatus, fields);

constexpr auto kAdapterFields = joined(kIp, kMask, kGateway, kDns, reserved(16));
constexpr auto kSamplingFields = joined(kParameterKind, kSampling, reserved(4));
constexpr auto kAddressFields = joined(kMasterFields, reserved(12));
constexpr auto kIdFields = joined(kComponentId, whole("Original_ID", 2, kOriginalId.label));
// Nothing says whether a value is an integer or a float, so it is shown and given as its bytes.
constexpr Field kRawParameter[] = {kParameter[0],
                                   digits("Config_Data", 4, QT_TRANSLATE_NOOP("Tr", "Value, as 4 bytes in hex"))};
constexpr auto kListFields = joined(kParameterKind, counted("Config_Total", kParameters.label, kRawParameter));

constexpr auto kOldRequest = joined(kRequest, reserved(4));
constexpr Field kOldReset[] = {{"Reset_Mode", Type::Choice, 2, kReset[0].label, "", 0, kStartModes}, reserved(4)};
constexpr auto kOldWake = joined(kWake, reserved(4));

constexpr Field kOldPicture[] = {kColour,     choice("Resolution", kResolution.label, Choices(kResolutions).first(3)),
                                 kLuminance,  kContrast,
                                 kSaturation, reserved(8)};
constexpr auto kOldSchedule = joined(kChannel, kShots);
constexpr auto kOldTakePhoto = joined(kTakePhoto, reserved(10));
constexpr auto kOldUpload = joined(kUpload, reserved(8));
constexpr auto kOldEnd = joined(kEnd, reserved(8));
constexpr auto kOldComplement = joined(kComplement, reserved(8));
constexpr auto kOldCamera = joined(kCamera, reserved(8));
constexpr Choice kVideoActions[] = {{0, QT_TRANSLATE_NOOP("Tr", "stop")}, {1, QT_TRANSLATE_NOOP("Tr", "start")}};
constexpr Field kVideo[] = {kChannel, choice("Control", QT_TRANSLATE_NOOP("Tr", "Video"), kVideoActions),
                            whole("Port", 2, QT_TRANSLATE_NOOP("Tr", "Port")), reserved(8)};

constexpr auto kOldInformation = joined(kProduct, kMake, reserved(30));
constexpr auto kOldState = joined(kState, reserved(30));
constexpr Field floatHours(const Field& hours) {
    return measured(incidental(real(hours.name, hours.label, hours.unit, 1)));
}
constexpr auto kFloatState =
    joined(kStamp, kPower, floatHours(kHeartbeat[5]), floatHours(kHeartbeat[6]), kHeartbeat[7], reserved(30));

constexpr auto kTable =
    ofEdition(LineEdition::Of2010,
              std::to_array<Packet>({
                  like(0x01, 0x01, kData<kWeatherValues>, kDataAck),
                  like(0x01, 0x01, kData<kWideWeatherValues>, kDataAck).asVariant(&finding::kLineWideRadiation),
                  like(0x0C, 0x02, kData<kTiltValues>, kDataAck),
                  like(0x1E, 0x03, kData<kVibrationValues>, kDataAck),
                  like(0x1F, Waveform, kOldWaveform, kDataAck),
                  like(0x20, 0x05, kData<kSagValues>, kDataAck),
                  like(0x21, 0x06, kData<kTemperatureValues>, kDataAck),
                  like(0x22, 0x07, kData<kIcingValues>, kDataAck),
                  like(0x23, 0x08, kData<kYawValues>, kDataAck),
                  like(0x24, 0x09, kData<kGallopValues>, kDataAck),
                  like(0x25, Track, kOldTrack, kDataAck),
                  like(0x5C, 0x0B, kData<kPollutionValues>, kDataAck),
                  kClockPacket,
                  like(0xA2, 0xA1, kAsked<kAdapterFields>, kAnswered<kAdapterFields>),
                  like(0xA3, History, kOldRequest, kRequestReply),
                  like(0xA4, 0xA3, kAsked<kSamplingFields>, kAnswered<kSamplingFields>),
                  like(0xA5, ModelParameters, kAsked<kListFields>, kAnswered<kListFields>),
                  alarmLimits(kAsked<kListFields>, kAnswered<kListFields>),
                  like(0xA7, 0xA4, kAsked<kAddressFields>, kAnswered<kAddressFields>),
                  kAskReportPacket,
                  readOnly(0xA9, "Upgrade", kUpgrade, Control, kUpgradePiece),
                  readOnly(0xAA, "Upgrade", kUpgrade, Control, kUpgradeEnd),
                  readOnly(0xAB, "Upgrade", kUpgrade, Control, kUpgradeMissing),
                  like(0xAC, Identity, kAsked<kIdFields>, kAnswered<kIdFields>),
                  like(0xAD, DeviceReset, kOldReset, kCommandAck),
                  wakeTime(kOldWake),
                  like(0xC9, ImageSettings, kOldPicture, {}),
                  like(0xCA, 0xB2, kOldSchedule, {}),
                  like(0xCB, TakePhoto, kOldTakePhoto, {}),
                  like(0xCC, UploadRequest, kOldUpload, kOldUpload),
                  like(0xCD, ImagePiece, kPiece, kPiece),
                  like(0xCE, ImageEnd, kOldEnd, kOldEnd),
                  like(0xCF, Complement, kOldComplement, kOldComplement),
                  like(0xD0, Camera, kOldCamera, {}),
                  readOnly(0xD1, "Video", kVideo[1].label, ImageControl, kVideo),
                  readOnly(0xD2, "VideoServer", QT_TRANSLATE_NOOP("Tr", "Video server's address"), ImageControl),
                  readOnly(0xD3, "VideoDisconnect", QT_TRANSLATE_NOOP("Tr", "End of the video link"), ImageControl),
                  readOnly(0xD4, "VideoInformation", QT_TRANSLATE_NOOP("Tr", "Video information"), ImageControl),
                  // The text has no reply. Firmware that gets none calls again, and takes any E6 for one.
                  like(0xE6, Heartbeat, kClockAlone, kCommandAck),
                  information(kOldInformation),
                  workingState(kOldState),
                  workingState(kFloatState).asVariant(&finding::kLineFloatHours),
                  like(0xE9, Fault, kFault, kCommandAck),
              }));

}  // namespace of2010

std::span<const Packet> packetsOf2010() {
    return of2010::kTable;
}

}  // namespace fsuscope::linemonitor::tables
