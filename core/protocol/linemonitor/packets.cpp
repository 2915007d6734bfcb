#include "core/protocol/linemonitor/packets.h"

namespace fsuscope::linemonitor {
namespace {

using namespace frames;

constexpr Choice kFrameTypes[] = {
    {0x01, QT_TRANSLATE_NOOP("Tr", "Monitoring data")}, {0x02, QT_TRANSLATE_NOOP("Tr", "Reply to data")},
    {0x03, QT_TRANSLATE_NOOP("Tr", "Control command")}, {0x04, QT_TRANSLATE_NOOP("Tr", "Reply to control")},
    {0x05, QT_TRANSLATE_NOOP("Tr", "Image data")},      {0x06, QT_TRANSLATE_NOOP("Tr", "Reply to image data")},
    {0x07, QT_TRANSLATE_NOOP("Tr", "Image control")},   {0x08, QT_TRANSLATE_NOOP("Tr", "Reply to image control")},
    {0x09, QT_TRANSLATE_NOOP("Tr", "Working state")},   {0x0A, QT_TRANSLATE_NOOP("Tr", "Reply to working state")},
};
constexpr Choice kDataKinds[] = {
    {0x01, QT_TRANSLATE_NOOP("Tr", "Weather")},
    {0x02, QT_TRANSLATE_NOOP("Tr", "Tower tilt")},
    {0x03, QT_TRANSLATE_NOOP("Tr", "Aeolian vibration")},
    {0x04, QT_TRANSLATE_NOOP("Tr", "Vibration waveform")},
    {0x05, QT_TRANSLATE_NOOP("Tr", "Conductor sag")},
    {0x06, QT_TRANSLATE_NOOP("Tr", "Conductor temperature")},
    {0x07, QT_TRANSLATE_NOOP("Tr", "Icing")},
    {0x08, QT_TRANSLATE_NOOP("Tr", "Windage yaw")},
    {0x09, QT_TRANSLATE_NOOP("Tr", "Gallop")},
    {0x0A, QT_TRANSLATE_NOOP("Tr", "Gallop track")},
    {0x0B, QT_TRANSLATE_NOOP("Tr", "Pollution")},
};
constexpr Choice kOutcomes[] = {{kSuccess, QT_TRANSLATE_NOOP("Tr", "success")},
                                {0x00, QT_TRANSLATE_NOOP("Tr", "failure")}};
constexpr Choice kQueryOrSet[] = {{0, QT_TRANSLATE_NOOP("Tr", "query")}, {1, QT_TRANSLATE_NOOP("Tr", "set")}};
constexpr Choice kNoPanTilt[] = {{255, QT_TRANSLATE_NOOP("Tr", "no pan-tilt head")}};

constexpr Field kComponent = incidental(text("Component_ID", 17, QT_TRANSLATE_NOOP("Tr", "Monitored component")));
constexpr Field kStamp = incidental(epoch("Time_Stamp", QT_TRANSLATE_NOOP("Tr", "Sampled at")));
constexpr Field kUnitSum =
    incidental(whole("Unit_Sum", 1, QT_TRANSLATE_NOOP("Tr", "Number of sensor units")).within(1, 255));
constexpr Field kUnitNo = whole("Unit_No", 1, QT_TRANSLATE_NOOP("Tr", "Sensor unit"));
constexpr Field kPackSum = whole("SamplePack_Sum", 1, QT_TRANSLATE_NOOP("Tr", "Number of pieces")).within(1, 255);
constexpr Field kPackNo = whole("SamplePack_No", 1, QT_TRANSLATE_NOOP("Tr", "Piece"));
constexpr Field kYawAngle = measured(real("Windage_Yaw_Angle", QT_TRANSLATE_NOOP("Tr", "Windage yaw angle"), "°", 2));
constexpr Field kDeflection = measured(real("Deflection_Angle", QT_TRANSLATE_NOOP("Tr", "Deflection angle"), "°", 2));
constexpr Field kSetFlag = choice("Request_Set_Flag", QT_TRANSLATE_NOOP("Tr", "Operation"), kQueryOrSet);
constexpr Field kStatus = choice("Command_Status", QT_TRANSLATE_NOOP("Tr", "Result"), kOutcomes);
constexpr Field kChannel = whole("Channel_No", 1, QT_TRANSLATE_NOOP("Tr", "Camera"));
constexpr Field kPreset{"Presetting_No", Type::Unsigned, 1, QT_TRANSLATE_NOOP("Tr", "Preset"), "", 0, kNoPanTilt};
constexpr Field kDataAck[] = {choice("Data_Status", QT_TRANSLATE_NOOP("Tr", "Result"), kOutcomes)};
constexpr Field kCommandAck[] = {kStatus};

constexpr Field kWeather[] = {
    // C3-1
    kComponent,
    kStamp,
    measured(real("Average_WindSpeed_10min", QT_TRANSLATE_NOOP("Tr", "Wind speed, 10 min mean"), "m/s", 1)),
    measured(whole("Average_WindDirection_10min", 2, QT_TRANSLATE_NOOP("Tr", "Wind direction, 10 min mean"), "°")),
    measured(real("Max_WindSpeed", QT_TRANSLATE_NOOP("Tr", "Highest wind speed"), "m/s", 1)),
    measured(real("Extreme_WindSpeed", QT_TRANSLATE_NOOP("Tr", "Gust speed"), "m/s", 1)),
    measured(real("Standard_WindSpeed", QT_TRANSLATE_NOOP("Tr", "Standard wind speed"), "m/s", 1)),
    measured(real("Air_Temperature", QT_TRANSLATE_NOOP("Tr", "Air temperature"), "℃", 1)),
    measured(whole("Humidity", 2, QT_TRANSLATE_NOOP("Tr", "Humidity"), "%RH")),
    measured(real("Air_Pressure", QT_TRANSLATE_NOOP("Tr", "Air pressure"), "hPa", 1)),
    measured(real("Precipitation", QT_TRANSLATE_NOOP("Tr", "Rainfall"), "mm", 1)),
    measured(real("Precipitation_Intensity", QT_TRANSLATE_NOOP("Tr", "Rain intensity"), "mm/min", 1)),
    measured(whole("Radiation_Intensity", 2, QT_TRANSLATE_NOOP("Tr", "Solar radiation"), "W/m²")),
};
constexpr Field kTilt[] = {
    // C3-3
    kComponent,
    kStamp,
    measured(real("Inclination", QT_TRANSLATE_NOOP("Tr", "Inclination"), "mm/m", 1)),
    measured(real("Inclination_X", QT_TRANSLATE_NOOP("Tr", "Inclination along the line"), "mm/m", 1)),
    measured(real("Inclination_Y", QT_TRANSLATE_NOOP("Tr", "Inclination across the line"), "mm/m", 1)),
    measured(real("Angle_X", QT_TRANSLATE_NOOP("Tr", "Tilt angle along the line"), "°", 2)),
    measured(real("Angle_Y", QT_TRANSLATE_NOOP("Tr", "Tilt angle across the line"), "°", 2)),
};
constexpr Field kVibration[] = {
    // C3-5
    kComponent,
    kUnitSum,
    kUnitNo,
    kStamp,
    measured(whole("Strain_Amplitude", 2, QT_TRANSLATE_NOOP("Tr", "Bending strain amplitude"), "με")),
    measured(real("Bending_Amplitude", QT_TRANSLATE_NOOP("Tr", "Bending amplitude"), "mm", 3)),
    measured(real("Vibration_Frequency", QT_TRANSLATE_NOOP("Tr", "Vibration frequency"), "Hz", 2)),
};
constexpr Field kStrain[] = {whole("Strain", 2, QT_TRANSLATE_NOOP("Tr", "Strain"), "με")};
constexpr Field kWaveform[] = {
    // C3-7
    kComponent,
    kUnitSum,
    kUnitNo,
    kStamp,
    kPackSum,
    kPackNo,
    list("Strain_Data", QT_TRANSLATE_NOOP("Tr", "Vibration signal"), kStrain),
};
constexpr Choice kMethods[] = {{0, QT_TRANSLATE_NOOP("Tr", "direct")}, {1, QT_TRANSLATE_NOOP("Tr", "indirect")}};
constexpr Field kSag[] = {
    // C3-9
    kComponent,
    kStamp,
    measured(real("Conductor_Sag", QT_TRANSLATE_NOOP("Tr", "Sag"), "m", 3)),
    measured(real("Toground_Distance", QT_TRANSLATE_NOOP("Tr", "Distance to the ground"), "m", 3)),
    measured(real("Angle", QT_TRANSLATE_NOOP("Tr", "Conductor angle at the clamp"), "°", 2)),
    choice("Measure_Flag", QT_TRANSLATE_NOOP("Tr", "Method"), kMethods),
};
constexpr Field kTemperature[] = {
    // C3-11
    kComponent,
    kUnitSum,
    kUnitNo,
    kStamp,
    measured(real("Line_Temperature", QT_TRANSLATE_NOOP("Tr", "Conductor temperature"), "℃", 1)),
};
constexpr Field kTensionSensor[] = {measured(real("Original_Tension", QT_TRANSLATE_NOOP("Tr", "Raw tension"), "N", 1)),
                                    kYawAngle, kDeflection};
constexpr Field kIcing[] = {
    // C3-13
    kComponent,
    kStamp,
    measured(real("Equal_IceThickness", QT_TRANSLATE_NOOP("Tr", "Equivalent ice thickness"), "mm", 1)),
    measured(real("Tension", QT_TRANSLATE_NOOP("Tr", "Total suspended load"), "N", 1)),
    measured(real("Tension_Difference", QT_TRANSLATE_NOOP("Tr", "Unbalanced tension"), "N", 1)),
    counted("T_Sensor_Num", QT_TRANSLATE_NOOP("Tr", "Tension sensors"), kTensionSensor),
};
constexpr Field kYaw[] = {
    // C3-15
    kComponent,
    kStamp,
    kYawAngle,
    kDeflection,
    measured(real("Least_Clearance", QT_TRANSLATE_NOOP("Tr", "Least electrical clearance"), "m", 3)),
};
constexpr Field kGallop[] = {
    // C3-17
    kComponent,
    kUnitSum,
    kUnitNo,
    kStamp,
    measured(real("U_Gallop_Amplitude", QT_TRANSLATE_NOOP("Tr", "Gallop amplitude"), "m", 3)),
    measured(real("U_Vertical_Amplitude", QT_TRANSLATE_NOOP("Tr", "Vertical gallop amplitude"), "m", 3)),
    measured(real("U_Horizontal_Amplitude", QT_TRANSLATE_NOOP("Tr", "Horizontal gallop amplitude"), "m", 3)),
    measured(real("U_AngleToVertical", QT_TRANSLATE_NOOP("Tr", "Tilt of the gallop ellipse"), "°", 2)),
    measured(real("U_Gallop_Frequency", QT_TRANSLATE_NOOP("Tr", "Gallop frequency"), "Hz", 2)),
};
constexpr Field kPosition[] = {real("X", QT_TRANSLATE_NOOP("Tr", "X displacement"), "m", 3),
                               real("Y", QT_TRANSLATE_NOOP("Tr", "Y displacement"), "m", 3),
                               real("Z", QT_TRANSLATE_NOOP("Tr", "Z displacement"), "m", 3)};
constexpr Field kTrack[] = {
    // C3-19
    kComponent,
    kUnitSum,
    kUnitNo,
    kStamp,
    kPackSum,
    kPackNo,
    list("Displacement", QT_TRANSLATE_NOOP("Tr", "Relative displacement"), kPosition),
};
constexpr Field kPollution[] = {
    // C3-21
    kComponent,
    kStamp,
    measured(real("ESDD", QT_TRANSLATE_NOOP("Tr", "Salt deposit density"), "mg/cm²", 3)),
    measured(real("NSDD", QT_TRANSLATE_NOOP("Tr", "Non-soluble deposit density"), "mg/cm²", 3)),
    measured(real("Daily_Max_Temperature", QT_TRANSLATE_NOOP("Tr", "Highest temperature of the day"), "℃", 1)),
    measured(real("Daily_Min_Temperature", QT_TRANSLATE_NOOP("Tr", "Lowest temperature of the day"), "℃", 1)),
    measured(whole("Daily_Max_Humidity", 2, QT_TRANSLATE_NOOP("Tr", "Highest humidity of the day"), "%RH")),
    measured(whole("Daily_Min_Humidity", 2, QT_TRANSLATE_NOOP("Tr", "Lowest humidity of the day"), "%RH")),
};

// Only C4-1 says what the bits of Request_Flag are: the parameters, from the lowest bit up. We read the others alike.
constexpr Field selection(Choices bits) {
    return incidental(flags("Request_Flag", QT_TRANSLATE_NOOP("Tr", "Selected"), bits));
}

constexpr Field kIp = address("IP", QT_TRANSLATE_NOOP("Tr", "IP address"));
constexpr Field kMask = address("Subnet_mask", QT_TRANSLATE_NOOP("Tr", "Subnet mask"));
constexpr Field kGateway = address("Gateway", QT_TRANSLATE_NOOP("Tr", "Gateway"));
constexpr Field kPhone = text("PhoneNumber", 20, QT_TRANSLATE_NOOP("Tr", "Phone number"));
constexpr Choice kAdapterBits[] = {{0, kIp.label}, {1, kMask.label}, {2, kGateway.label}, {3, kPhone.label}};
constexpr Field kAdapter[] = {kSetFlag, selection(kAdapterBits), kIp, kMask, kGateway, kPhone};  // C4-1
constexpr Field kAdapterReply[] = {kSetFlag, kStatus, selection(kAdapterBits), kIp, kMask, kGateway, kPhone};

constexpr Choice kPresent[] = {{0, QT_TRANSLATE_NOOP("Tr", "the present value")}};
constexpr Field kDataKind = choice("Request_Type", QT_TRANSLATE_NOOP("Tr", "Kind of data"), kDataKinds);
constexpr Field kHistory[] = {
    // C4-3
    kDataKind,
    {"Data_Start_Time", Type::Epoch, 4, QT_TRANSLATE_NOOP("Tr", "From"), "", 0, kPresent},
    {"Data_End_Time", Type::Epoch, 4, QT_TRANSLATE_NOOP("Tr", "To"), "", 0, kPresent},
};
constexpr Field kHistoryReply[] = {kStatus, kDataKind};

constexpr Field kMainTime = whole("Main_Time", 2, QT_TRANSLATE_NOOP("Tr", "Sampling period"), "min");
constexpr Field kHeartbeatTime = whole("Heartbeat_Time", 1, QT_TRANSLATE_NOOP("Tr", "Heartbeat period"), "min");
constexpr Choice kPeriodBits[] = {{0, kMainTime.label}, {1, kHeartbeatTime.label}};
constexpr Field kPeriod[] = {kSetFlag, selection(kPeriodBits), kDataKind, kMainTime, kHeartbeatTime};  // C4-5
constexpr Field kPeriodReply[] = {kSetFlag, kStatus, selection(kPeriodBits), kDataKind, kMainTime, kHeartbeatTime};

constexpr Field kMasterIp = address("IP_Address", QT_TRANSLATE_NOOP("Tr", "Master's IP address"));
constexpr Field kMasterPort = whole("Port", 2, QT_TRANSLATE_NOOP("Tr", "Master's port"));
constexpr Choice kMasterBits[] = {{0, kMasterIp.label}, {1, kMasterPort.label}};
constexpr Field kMaster[] = {kSetFlag, selection(kMasterBits), kMasterIp, kMasterPort};  // C4-7
constexpr Field kMasterReply[] = {kSetFlag, kStatus, selection(kMasterBits), kMasterIp, kMasterPort};

constexpr Field kComponentId = text("Component_ID", 17, kComponent.label);
constexpr Field kOriginalId = text("Original_ID", 17, QT_TRANSLATE_NOOP("Tr", "Factory ID"));
constexpr Field kNewId = text("NEW_CMD_ID", 17, QT_TRANSLATE_NOOP("Tr", "New device ID"));
constexpr Choice kIdBits[] = {{0, kComponentId.label}, {1, kOriginalId.label}, {2, kNewId.label}};
constexpr Field kIdentity[] = {kSetFlag, selection(kIdBits), kComponentId, kOriginalId, kNewId};  // C4-9
constexpr Field kIdentityReply[] = {kSetFlag, kStatus, selection(kIdBits), kComponentId, kOriginalId};

constexpr Choice kResetModes[] = {{0, QT_TRANSLATE_NOOP("Tr", "restart")},
                                  {1, QT_TRANSLATE_NOOP("Tr", "restart in debug mode")}};
constexpr Field kReset[] = {choice("Reset_Mode", QT_TRANSLATE_NOOP("Tr", "Reset"), kResetModes)};  // C4-11

constexpr Choice kNumberTypes[] = {{0, QT_TRANSLATE_NOOP("Tr", "unsigned integer")},
                                   {1, QT_TRANSLATE_NOOP("Tr", "signed integer")},
                                   {2, QT_TRANSLATE_NOOP("Tr", "floating point")}};
constexpr Field kParameter[] = {
    text("Config_Name", 6, QT_TRANSLATE_NOOP("Tr", "Parameter")),
    incidental(choice("Config_DataType", QT_TRANSLATE_NOOP("Tr", "Type"), kNumberTypes)),
    {"Config_Data", Type::Typed, 4, QT_TRANSLATE_NOOP("Tr", "Value")},
};
constexpr Field kParameters = counted("Config_Total", QT_TRANSLATE_NOOP("Tr", "Parameters"), kParameter);
constexpr Field kModel[] = {kSetFlag, kParameters};  // C4-13
constexpr Field kModelReply[] = {kSetFlag, kStatus, kParameters};

constexpr Choice kColours[] = {{0, QT_TRANSLATE_NOOP("Tr", "black and white")}, {1, QT_TRANSLATE_NOOP("Tr", "colour")}};
constexpr Choice kResolutions[] = {{1, "320 × 240"},
                                   {2, "640 × 480"},
                                   {3, "704 × 576"},
                                   {4, "720 × 480"},
                                   {5, "1280 × 720"},
                                   {6, "1920 × 1080"},
                                   {7, QT_TRANSLATE_NOOP("Tr", "1280P or more")}};
constexpr Field kColour = choice("Color_Select", QT_TRANSLATE_NOOP("Tr", "Colour"), kColours);
constexpr Field kResolution = choice("Resolution", QT_TRANSLATE_NOOP("Tr", "Resolution"), kResolutions);
constexpr Field kLuminance = whole("Luminance", 1, QT_TRANSLATE_NOOP("Tr", "Brightness")).within(1, 100);
constexpr Field kContrast = whole("Contrast", 1, QT_TRANSLATE_NOOP("Tr", "Contrast")).within(1, 100);
constexpr Field kSaturation = whole("Saturation", 1, QT_TRANSLATE_NOOP("Tr", "Saturation")).within(1, 100);
constexpr Field kPicture[] = {kSetFlag, kColour, kResolution, kLuminance, kContrast, kSaturation};  // C5-1
constexpr Field kPictureReply[] = {kSetFlag, kStatus, kColour, kResolution, kLuminance, kContrast, kSaturation};

constexpr Field kShot[] = {whole("Hour", 1, QT_TRANSLATE_NOOP("Tr", "Hour")).within(0, 23),
                           whole("Minute", 1, QT_TRANSLATE_NOOP("Tr", "Minute")).within(0, 59), incidental(kPreset)};
constexpr Field kShots = counted("Group", QT_TRANSLATE_NOOP("Tr", "Times of day"), kShot).within(0, 72);
constexpr Field kSchedule[] = {kSetFlag, kChannel, kShots};  // C5-3
constexpr Field kScheduleReply[] = {kSetFlag, kChannel, kStatus, kShots};

constexpr Field kTakePhoto[] = {kChannel, kPreset};  // C5-5
constexpr Field kUpload[] = {
    // C5-7
    kChannel,
    kPreset,
    incidental(whole("Packet_High", 1, QT_TRANSLATE_NOOP("Tr", "Number of pieces, high byte"))),
    incidental(whole("Packet_Low", 1, QT_TRANSLATE_NOOP("Tr", "Number of pieces, low byte"))),
};
constexpr Field kPiece[] = {
    // C5-8
    kChannel,
    incidental(kPreset),
    whole("Packet_No", 2, kPackSum.label),
    whole("Subpacket_No", 2, kPackNo.label),
    incidental(digits("Sample", 0, QT_TRANSLATE_NOOP("Tr", "Image data"))),
};
constexpr Field kEnd[] = {kChannel, kPreset, epoch("Time_Stamp", QT_TRANSLATE_NOOP("Tr", "Time"))};  // C5-9
constexpr Field kPieceNumber[] = {whole("No", 2, kPackNo.label)};
constexpr Field kComplement[] = {
    // C5-10
    kChannel,
    incidental(kPreset),
    whole("ComplementPack_Sum", 2, QT_TRANSLATE_NOOP("Tr", "Pieces asked for again")),
    list("ComplementPack_No", QT_TRANSLATE_NOOP("Tr", "Their numbers"), kPieceNumber),
};

// Table C8-3 has no codes. These are the ones that implementations agree on.
constexpr Choice kActions[] = {
    {1, QT_TRANSLATE_NOOP("Tr", "power on")},
    {2, QT_TRANSLATE_NOOP("Tr", "go to the preset")},
    {3, QT_TRANSLATE_NOOP("Tr", "up")},
    {4, QT_TRANSLATE_NOOP("Tr", "down")},
    {5, QT_TRANSLATE_NOOP("Tr", "left")},
    {6, QT_TRANSLATE_NOOP("Tr", "right")},
    {7, QT_TRANSLATE_NOOP("Tr", "focus farther")},
    {8, QT_TRANSLATE_NOOP("Tr", "focus nearer")},
    {9, QT_TRANSLATE_NOOP("Tr", "save as the preset")},
    {10, QT_TRANSLATE_NOOP("Tr", "power off")},
};
constexpr auto kActionsByRow = [] {
    std::array<Choice, 8> rows{};
    for (size_t i = 0; i < rows.size(); ++i) rows[i] = {static_cast<int>(i) + 1, kActions[i + 1].label};
    return rows;
}();
constexpr Field kCamera[] = {kChannel, kPreset,
                             choice("Action", QT_TRANSLATE_NOOP("Tr", "Camera action"), kActions)};  // C5-11
constexpr Field kCameraByRow[] = {kChannel, kPreset, choice("Action", kCamera[2].label, kActionsByRow)};

constexpr Choice kCharging[] = {{0, QT_TRANSLATE_NOOP("Tr", "charging")}, {1, QT_TRANSLATE_NOOP("Tr", "discharging")}};
constexpr Choice kSensorLinks[] = {{0, QT_TRANSLATE_NOOP("Tr", "all connected")},
                                   {1, QT_TRANSLATE_NOOP("Tr", "one or more lost")}};
constexpr Field kHeartbeat[] = {
    // C6-1
    incidental(epoch("Clocktime_Stamp", QT_TRANSLATE_NOOP("Tr", "Device's clock"))),
    measured(real("Battery_Voltage", QT_TRANSLATE_NOOP("Tr", "Battery voltage"), "V", 1)),
    measured(real("Operation_Temperature", QT_TRANSLATE_NOOP("Tr", "Working temperature"), "℃", 1)),
    measured(real("Battery_Capacity", QT_TRANSLATE_NOOP("Tr", "Battery charge left"), "Ah", 1)),
    measured(choice("FloatingCharge", QT_TRANSLATE_NOOP("Tr", "Battery"), kCharging)),
    measured(incidental(whole("Total_Working_Time", 4, QT_TRANSLATE_NOOP("Tr", "Total working time"), "h"))),
    measured(incidental(whole("Working_Time", 4, QT_TRANSLATE_NOOP("Tr", "Time since start"), "h"))),
    measured(choice("Connection_State", QT_TRANSLATE_NOOP("Tr", "Sensors"), kSensorLinks)),
    measured(incidental(whole("Send_Flow", 4, QT_TRANSLATE_NOOP("Tr", "Sent this month"), "B"))),
    measured(incidental(whole("Receive_Flow", 4, QT_TRANSLATE_NOOP("Tr", "Received this month"), "B"))),
    incidental({"Protocol_Version", Type::Version, 4, QT_TRANSLATE_NOOP("Tr", "Protocol version")}),
};
constexpr Choice kModes[] = {{0, QT_TRANSLATE_NOOP("Tr", "normal")}, {1, QT_TRANSLATE_NOOP("Tr", "debug")}};
constexpr Choice kKeepClock[] = {{0, QT_TRANSLATE_NOOP("Tr", "leave it as it is")}};
constexpr Field kHeartbeatReply[] = {
    // C6-2
    kStatus,
    choice("Mode", QT_TRANSLATE_NOOP("Tr", "Working mode"), kModes),
    {"Clocktime_Stamp", Type::Epoch, 4, QT_TRANSLATE_NOOP("Tr", "Set the clock"), "", 0, kKeepClock},
};
constexpr Field kFault[] = {kStamp, text("Fault_Desc", 0, QT_TRANSLATE_NOOP("Tr", "Fault"))};  // C6-3

constexpr Packet monitoring(int code, const char* name, Layout layout) {
    return {code, name, kDataKinds[code - 1].label, Data, layout, kDataAck};
}

constexpr Packet kPackets[] = {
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
    {0xA6, "Reset", QT_TRANSLATE_NOOP("Tr", "Reset"), Control, kReset, kCommandAck},
    {0xA7, "ModelParameters", QT_TRANSLATE_NOOP("Tr", "Model parameters"), Control, kModel, kModelReply},
    {0xB1, "ImageParameters", QT_TRANSLATE_NOOP("Tr", "Image settings"), ImageControl, kPicture, kPictureReply},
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

/// The same packet as one of ours, under another code.
constexpr ForeignPacket like(int code, int ours) {
    const Packet& packet = *std::ranges::find(kPackets, ours, &Packet::code);
    return {code, packet.name, packet.label};
}

constexpr ForeignPacket kForeignPackets[] = {
    like(0x01, 0x01),
    like(0x0C, 0x02),
    like(0x1E, 0x03),
    like(0x1F, 0x04),
    like(0x20, 0x05),
    like(0x21, 0x06),
    like(0x22, 0x07),
    like(0x23, 0x08),
    like(0x24, 0x09),
    like(0x25, 0x0A),
    like(0x5C, 0x0B),
    {0xA1, "DeviceClock", QT_TRANSLATE_NOOP("Tr", "Device's clock")},
    like(0xA2, 0xA1),
    like(0xA3, 0xA2),
    like(0xA4, 0xA3),
    like(0xA5, 0xA7),
    {0xA6, "AlarmLimits", QT_TRANSLATE_NOOP("Tr", "Alarm limits")},
    like(0xA7, 0xA4),
    {0xA8, "InformationQuery", QT_TRANSLATE_NOOP("Tr", "Information query")},
    {0xA9, "Upgrade", QT_TRANSLATE_NOOP("Tr", "Upgrade")},
    {0xAA, "Upgrade", QT_TRANSLATE_NOOP("Tr", "Upgrade")},
    {0xAB, "Upgrade", QT_TRANSLATE_NOOP("Tr", "Upgrade")},
    like(0xAC, 0xA5),
    like(0xAD, 0xA6),
    {0xAE, "WakeTime", QT_TRANSLATE_NOOP("Tr", "Wake-up time")},
    like(0xC9, 0xB1),
    like(0xCA, 0xB2),
    like(0xCB, 0xB3),
    like(0xCC, 0xB4),
    like(0xCD, 0xB5),
    like(0xCE, 0xB6),
    like(0xCF, 0xB7),
    like(0xD0, 0xB8),
    like(0xE6, 0xC1),
    {0xE7, "Information", QT_TRANSLATE_NOOP("Tr", "Device information")},
    {0xE8, "WorkingState", QT_TRANSLATE_NOOP("Tr", "Working state")},
    like(0xE9, 0xC2),
};

}  // namespace

Layout Packet::layout(bool isReply, const Options& options) const {
    if (isReply) return reply;
    return code == Camera && options.cameraTableOrder ? kCameraByRow : request;
}

std::span<const Packet> packets() {
    return kPackets;
}

const Packet* findPacket(int code) {
    const Packet* found = std::ranges::find(kPackets, code, &Packet::code);
    return found == std::end(kPackets) ? nullptr : found;
}

Choices frameTypes() {
    return kFrameTypes;
}

std::span<const ForeignPacket> foreignPackets() {
    return kForeignPackets;
}

}  // namespace fsuscope::linemonitor
