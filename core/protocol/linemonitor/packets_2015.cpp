#include "core/protocol/linemonitor/tables.h"

/// The frame of the 2014 draft with the codes of 2010, as a master of Q/GDW 1242-2015 speaks it.
namespace fsuscope::linemonitor::tables {
namespace of2015 {

/// No source has its layout. The 2014 draft's for the same quantity is taken where the length fits.
constexpr Packet assumed(int code, int kind, Layout layout) {
    Packet packet = like(code, kind, layout, kDataAck);
    packet.remark = &finding::kLineLayoutAssumed;
    return packet;
}

constexpr auto kLongTilt =
    joined(kTilt, measured(whole("Top_Displacement", 2, QT_TRANSLATE_NOOP("Tr", "Displacement of the top"), "mm")));
constexpr auto kLongIcing = joined(kIcing, measured(real("WindSpeed", QT_TRANSLATE_NOOP("Tr", "Wind speed"), "m/s", 1)),
                                   measured(whole("WindDirection", 2, QT_TRANSLATE_NOOP("Tr", "Wind direction"), "°")),
                                   kWeather[7], kWeather[8]);

template <const auto& fields>
constexpr auto kBits = bitsOf(fields);
template <const auto& fields>
constexpr auto kSelected = joined(selection(kBits<fields>), fields);

constexpr auto kAdapterFields = joined(kIp, kMask, kGateway, kDns, kPhone);
constexpr auto kNewAdapter = joined(kSetFlag, kSelected<kAdapterFields>);
constexpr auto kNewAdapterReply = joined(kStatus, kNewAdapter);
constexpr auto kSamplingFields = joined(kSampling, kHeartbeatTime);
constexpr auto kNewPeriod = joined(kSetFlag, kParameterKind, kSelected<kSamplingFields>);
constexpr auto kNewPeriodReply = joined(kStatus, kParameterKind, kSelected<kSamplingFields>);
constexpr auto kNewModelReply = joined(kStatus, kModel);
constexpr Field kLimit[] = {kParameter[0], real("Config_Data", kParameter[2].label, "", 2)};
constexpr auto kLimitFields = joined(kParameterKind, counted("Config_Total", kParameters.label, kLimit));
constexpr auto kLimits = joined(kSetFlag, kLimitFields);
constexpr auto kLimitsReply = joined(kStatus, kLimitFields);
constexpr auto kNewMaster = joined(kSetFlag, kSelected<kMasterFields>);
constexpr auto kNewMasterReply = joined(kStatus, kSelected<kMasterFields>);
constexpr auto kIdFields = joined(kNewId, kComponentId, kOriginalId);
constexpr auto kNewIdentity = joined(kSetFlag, kSelected<kIdFields>);
constexpr auto kNewIdentityReply = joined(kStatus, kSelected<kIdFields>);
constexpr Field kNewReset[] = {choice("Reset_Mode", kReset[0].label, kStartModes)};
constexpr auto kNewPictureReply = joined(kStatus, kFlaggedPicture);
constexpr auto kNewScheduleReply = joined(kStatus, kSchedule);
constexpr auto kNewInformation = joined(kProduct, kHeartbeat[10], kMake);

constexpr auto kTable = ofEdition(LineEdition::Of2015,
                                  std::to_array<Packet>({
                                      like(0x01, 0x01, kWeather, kDataAck),
                                      like(0x0C, 0x02, kTilt, kDataAck),
                                      like(0x0C, 0x02, kLongTilt, kDataAck).asVariant(),
                                      assumed(0x1E, 0x03, kVibration),
                                      assumed(0x1F, Waveform, kWaveform),
                                      assumed(0x20, 0x05, kSag),
                                      assumed(0x21, 0x06, kTemperature),
                                      like(0x22, 0x07, kLongIcing, kDataAck),
                                      like(0x22, 0x07, kIcing, kDataAck).asVariant(),
                                      assumed(0x23, 0x08, kYaw),
                                      assumed(0x24, 0x09, kGallop),
                                      assumed(0x25, Track, kTrack),
                                      assumed(0x5C, 0x0B, kPollution),
                                      kClockPacket,
                                      like(0xA2, 0xA1, kNewAdapter, kNewAdapterReply),
                                      like(0xA3, History, kRequest, kRequestReply),
                                      like(0xA4, 0xA3, kNewPeriod, kNewPeriodReply),
                                      like(0xA5, ModelParameters, kModel, kNewModelReply),
                                      alarmLimits(kLimits, kLimitsReply),
                                      like(0xA7, 0xA4, kNewMaster, kNewMasterReply),
                                      kAskReportPacket,
                                      readOnly(0xA9, "Upgrade", kUpgrade, Control, kUpgradePiece),
                                      readOnly(0xAA, "Upgrade", kUpgrade, Control, kUpgradeEnd),
                                      readOnly(0xAB, "Upgrade", kUpgrade, Control, kUpgradeMissing),
                                      like(0xAC, Identity, kNewIdentity, kNewIdentityReply),
                                      like(0xAD, DeviceReset, kNewReset, kCommandAck),
                                      wakeTime(kWake),
                                      readOnly(0xC8, "SecurityMode", QT_TRANSLATE_NOOP("Tr", "Security mode"), Control),
                                      like(0xC9, ImageSettings, kFlaggedPicture, kNewPictureReply),
                                      like(0xCA, 0xB2, kSchedule, kNewScheduleReply),
                                      like(0xCB, TakePhoto, kTakePhoto, kCommandAck),
                                      like(0xCC, UploadRequest, kUpload, kUpload),
                                      like(0xCD, ImagePiece, kPiece, kPiece),
                                      like(0xCE, ImageEnd, kEnd, kEnd),
                                      like(0xCF, Complement, kComplement, kComplement),
                                      like(0xD0, Camera, kCamera, kCommandAck),
                                      like(0xE6, Heartbeat, kClockAlone, {}),
                                      information(kNewInformation),
                                      workingState(kState),
                                      like(0xE9, Fault, kFault, kCommandAck),
                                  }));

}  // namespace of2015

std::span<const Packet> packetsOf2015() {
    return of2015::kTable;
}

}  // namespace fsuscope::linemonitor::tables
