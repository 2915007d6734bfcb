#pragma once

#include "core/protocol/linemonitor/findings.h"
#include "core/protocol/linemonitor/layouts.h"

/// The packets of the 2014 draft, and what the tables of 2010 and 2015 have in common.
namespace fsuscope::linemonitor::tables {

constexpr Packet monitoring(int code, const char* name, Layout layout) {
    return {code, name, kDataKinds[code - 1].label, Data, layout, kDataAck};
}

inline constexpr Packet kPackets[] = {
    monitoring(0x01, "Weather", kWeather),
    monitoring(0x02, "TowerTilt", kTilt),
    monitoring(0x03, "Vibration", kVibration),
    monitoring(Waveform, "VibrationWaveform", kWaveform),
    monitoring(0x05, "ConductorSag", kSag),
    monitoring(0x06, "ConductorTemperature", kTemperature),
    monitoring(0x07, "Icing", kIcing),
    monitoring(0x08, "WindageYaw", kYaw),
    monitoring(0x09, "Gallop", kGallop),
    monitoring(Track, "GallopTrack", kTrack),
    monitoring(0x0B, "Pollution", kPollution),
    {0xA1, "NetworkAdapter", QT_TRANSLATE_NOOP("Tr", "Network adapter"), Control, kAdapter, kAdapterReply},
    {History, "DataRequest", QT_TRANSLATE_NOOP("Tr", "Data request"), Control, kHistory, kHistoryReply},
    {0xA3, "SamplingPeriod", QT_TRANSLATE_NOOP("Tr", "Sampling period"), Control, kPeriod, kPeriodReply},
    {0xA4, "MasterAddress", QT_TRANSLATE_NOOP("Tr", "Master's address"), Control, kMaster, kMasterReply},
    {Identity, "DeviceId", QT_TRANSLATE_NOOP("Tr", "Device ID"), Control, kIdentity, kIdentityReply},
    {DeviceReset, "Reset", QT_TRANSLATE_NOOP("Tr", "Reset"), Control, kReset, kCommandAck},
    {ModelParameters, "ModelParameters", QT_TRANSLATE_NOOP("Tr", "Model parameters"), Control, kModel, kModelReply},
    {ImageSettings, "ImageParameters", QT_TRANSLATE_NOOP("Tr", "Image settings"), ImageControl, kPicture,
     kPictureReply},
    Packet{ImageSettings, "ImageParameters", QT_TRANSLATE_NOOP("Tr", "Image settings"), ImageControl, kFlaggedPicture,
           kFlaggedPictureReply}
        .asVariant(&finding::kLineRequestFlag),
    {0xB2, "PhotoSchedule", QT_TRANSLATE_NOOP("Tr", "Photo schedule"), ImageControl, kSchedule, kScheduleReply},
    {TakePhoto, "TakePhoto", QT_TRANSLATE_NOOP("Tr", "Take a photo"), ImageControl, kTakePhoto, kCommandAck},
    {UploadRequest, "ImageUploadRequest", QT_TRANSLATE_NOOP("Tr", "Request to send a photo"), Image, kUpload, kUpload},
    {ImagePiece, "ImageData", QT_TRANSLATE_NOOP("Tr", "Image data"), Image, kPiece, kPiece},
    {ImageEnd, "ImageEnd", QT_TRANSLATE_NOOP("Tr", "End of the photo"), Image, kEnd, kEnd},
    {Complement, "ImageComplement", QT_TRANSLATE_NOOP("Tr", "Missing pieces"), ImageControl, kComplement, kComplement},
    {Camera, "CameraControl", QT_TRANSLATE_NOOP("Tr", "Camera control"), ImageControl, kCamera, kCommandAck},
    {Heartbeat, "Heartbeat", QT_TRANSLATE_NOOP("Tr", "Heartbeat"), Status, kHeartbeat, kHeartbeatReply},
    {Fault, "Fault", QT_TRANSLATE_NOOP("Tr", "Fault report"), Status, kFault, kCommandAck},
};

/// The packet that does the job of one of the 2014 draft's, under another code.
constexpr Packet like(int code, int kind, Layout request, Layout reply) {
    Packet packet = *std::ranges::find(kPackets, kind, &Packet::code);
    packet.code = code;
    packet.request = request;
    packet.reply = reply;
    return packet;
}

/// One that we read and never send. With no layout, we only know its name.
constexpr Packet readOnly(int code, const char* name, const char* label, FrameType type, Layout layout = {}) {
    return {code, name, label, type, layout, layout, ReadOnly};
}

template <size_t size>
constexpr auto ofEdition(LineEdition edition, std::array<Packet, size> packets) {
    for (Packet& packet : packets) packet.edition = edition;
    return packets;
}

constexpr const char* dataLabel(size_t kind) {
    return kDataKinds[kind - 1].label;
}

inline constexpr Choice kRequestedKinds[] = {
    {0x01, dataLabel(1)},  {0x0C, dataLabel(2)},  {0x1E, dataLabel(3)},
    {0x1F, dataLabel(4)},  {0x20, dataLabel(5)},  {0x21, dataLabel(6)},
    {0x22, dataLabel(7)},  {0x23, dataLabel(8)},  {0x24, dataLabel(9)},
    {0x25, dataLabel(10)}, {0x5C, dataLabel(11)}, {kAllData, QT_TRANSLATE_NOOP("Tr", "All kinds")}};
inline constexpr Field kRequestedKind = choice("Request_Type", kDataKind.label, kRequestedKinds);
inline constexpr Field kRequest[] = {kRequestedKind, kHistory[1], kHistory[2]};
inline constexpr Field kRequestReply[] = {kStatus, kRequestedKind};

inline constexpr Choice kParameterKinds[] = {{0xAF, dataLabel(1)}, {0xB0, dataLabel(2)}, {0xB1, dataLabel(3)},
                                             {0xB2, dataLabel(5)}, {0xB3, dataLabel(6)}, {0xB4, dataLabel(7)},
                                             {0xB5, dataLabel(8)}, {0xB6, dataLabel(9)}, {0xB7, dataLabel(11)}};
inline constexpr Field kParameterKind = choice("Request_Type", kDataKind.label, kParameterKinds);
inline constexpr Field kSampling[] = {kMainTime,
                                      whole("Sample_Count", 2, QT_TRANSLATE_NOOP("Tr", "Samples in a burst")),
                                      whole("Sample_Frequency", 2, QT_TRANSLATE_NOOP("Tr", "Sampling rate"))};

inline constexpr Field kDns = address("DNS_Server", QT_TRANSLATE_NOOP("Tr", "DNS server"));
inline constexpr Field kMasterFields[] = {kMasterIp, kMasterPort,
                                          text("Domain_Name", 64, QT_TRANSLATE_NOOP("Tr", "Master's domain name"))};

inline constexpr Field kClockAlone[] = {epoch("Clocktime_Stamp", kHeartbeat[0].label)};
inline constexpr auto kClock = joined(kSetFlag, kClockAlone);
inline constexpr auto kClockReply = joined(kStatus, kClockAlone);
inline constexpr Packet kClockPacket{0xA1,   "DeviceClock", kHeartbeat[0].label, Control,
                                     kClock, kClockReply,   DeviceClock};

inline constexpr Choice kReports[] = {{1, QT_TRANSLATE_NOOP("Tr", "Device information")},
                                      {2, QT_TRANSLATE_NOOP("Tr", "Working state")}};
inline constexpr Field kReport = choice("Info_Type", QT_TRANSLATE_NOOP("Tr", "What to report"), kReports);
inline constexpr Field kAskReport[] = {incidental(kSetFlag), kParameterKind, kReport};
inline constexpr Field kAskReportReply[] = {kStatus, kParameterKind, kReport};
inline constexpr Packet kAskReportPacket{0xA8,
                                         "InformationQuery",
                                         QT_TRANSLATE_NOOP("Tr", "Information query"),
                                         Control,
                                         kAskReport,
                                         kAskReportReply,
                                         InformationQuery};

inline constexpr Field kFileName = text("File_Name", 20, QT_TRANSLATE_NOOP("Tr", "File name"));
inline constexpr Field kFilePieces = whole("Packet_No", 4, kPackSum.label);
inline constexpr Field kUpgradePiece[] = {kFileName, kFilePieces, whole("Subpacket_No", 4, kPackNo.label),
                                          incidental(digits("Data", 0, QT_TRANSLATE_NOOP("Tr", "Data")))};
inline constexpr Field kUpgradeEnd[] = {kFileName, kFilePieces, kEnd[2]};
inline constexpr Field kFilePiece[] = {whole("No", 4, kPackNo.label)};
inline constexpr Field kUpgradeMissing[] = {kFileName, whole("ComplementPack_Sum", 4, kComplement[2].label),
                                            list("ComplementPack_No", kComplement[3].label, kFilePiece)};
inline constexpr const char* kUpgrade = QT_TRANSLATE_NOOP("Tr", "Upgrade");

inline constexpr Choice kStartModes[] = {kResetModes[0],
                                         {1, QT_TRANSLATE_NOOP("Tr", "restart in upgrade mode")},
                                         {2, QT_TRANSLATE_NOOP("Tr", "restart in diagnosis mode")},
                                         {3, kResetModes[1].label}};
inline constexpr Choice kNoDate[] = {{0, QT_TRANSLATE_NOOP("Tr", "not given")}};
inline constexpr Field kWake[] = {
    {"Reference_Revival_Time", Type::Epoch, 4, QT_TRANSLATE_NOOP("Tr", "Reference time"), "", 0, kNoDate},
    whole("Revival_Cycle", 2, QT_TRANSLATE_NOOP("Tr", "Wake-up period"), "s"),
    whole("Duration_Time", 2, QT_TRANSLATE_NOOP("Tr", "Time awake"), "s")};

constexpr Packet alarmLimits(Layout request, Layout reply) {
    return {0xA6, "AlarmLimits", QT_TRANSLATE_NOOP("Tr", "Alarm limits"), Control, request, reply, AlarmLimits};
}
constexpr Packet wakeTime(Layout request) {
    return {0xAE, "WakeTime", QT_TRANSLATE_NOOP("Tr", "Wake-up time"), Control, request, kCommandAck, WakeTime};
}

inline constexpr Field kProduct[] = {text("SmartEquip_Name", 50, QT_TRANSLATE_NOOP("Tr", "Device name")),
                                     text("Model", 10, QT_TRANSLATE_NOOP("Tr", "Model"))};
inline constexpr Field kMake[] = {
    {"Essential_Info_Version", Type::Version, 4, QT_TRANSLATE_NOOP("Tr", "Version")},
    text("Bs_Manufacturer", 50, QT_TRANSLATE_NOOP("Tr", "Manufacturer")),
    {"Bs_Production_Date", Type::Epoch, 4, QT_TRANSLATE_NOOP("Tr", "Date of manufacture"), "", 0, kNoDate},
    text("Bs_Identifier", 20, QT_TRANSLATE_NOOP("Tr", "Factory number"))};
inline constexpr Choice kRegistrations[] = {{0, QT_TRANSLATE_NOOP("Tr", "registered")},
                                            {1, QT_TRANSLATE_NOOP("Tr", "refused")}};
inline constexpr Field kInformationReply[] = {
    kStatus, choice("Registration", QT_TRANSLATE_NOOP("Tr", "Registration"), kRegistrations)};
// Read as an integer, any float of hours is far above this.
inline constexpr qint64 kMostHours = 1'000'000;
inline constexpr auto kPower = std::span(kHeartbeat).subspan<1, 4>();
inline constexpr auto kState =
    joined(kStamp, kPower, kHeartbeat[5].within(0, kMostHours), kHeartbeat[6].within(0, kMostHours), kHeartbeat[7]);

constexpr Packet information(Layout layout) {
    return {0xE7, "Information", kReports[0].label, Status, layout, kInformationReply, DeviceInformation};
}
constexpr Packet workingState(Layout layout) {
    return {0xE8, "WorkingState", kReports[1].label, Status, layout, kCommandAck, WorkingState};
}

std::span<const Packet> packetsOf2010();
std::span<const Packet> packetsOf2015();

}  // namespace fsuscope::linemonitor::tables
