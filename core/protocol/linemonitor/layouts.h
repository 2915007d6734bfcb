#pragma once

#include <algorithm>
#include <array>

#include "core/protocol/linemonitor/packets.h"

/// The layouts of the 2014 draft, of whose fields the other editions' are made too. Only the tables include this.
namespace fsuscope::linemonitor::tables {

using namespace frames;

template <typename Part>
constexpr auto fieldsIn(const Part& part) {
    if constexpr (std::is_same_v<Part, Field>) {
        return std::span<const Field, 1>(&part, 1);
    } else {
        return std::span(part);
    }
}

/// One layout from fields and runs of fields.
template <typename... Parts>
constexpr auto joined(const Parts&... parts) {
    std::array<Field, (decltype(fieldsIn(parts))::extent + ...)> all{};
    auto next = all.begin();
    ((next = std::ranges::copy(fieldsIn(parts), next).out), ...);
    return all;
}

/// A bit for each field, from the lowest up.
template <typename Fields>
constexpr auto bitsOf(const Fields& fields) {
    std::array<Choice, decltype(fieldsIn(fields))::extent> bits{};
    for (size_t i = 0; i < bits.size(); ++i) bits[i] = {static_cast<int>(i), fields[i].label};
    return bits;
}

inline constexpr Choice kDataKinds[] = {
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
inline constexpr Choice kOutcomes[] = {{kSuccess, QT_TRANSLATE_NOOP("Tr", "success")},
                                       {0x00, QT_TRANSLATE_NOOP("Tr", "failure")}};
inline constexpr Choice kQueryOrSet[] = {{0, QT_TRANSLATE_NOOP("Tr", "query")}, {1, QT_TRANSLATE_NOOP("Tr", "set")}};
inline constexpr Choice kNoPanTilt[] = {{255, QT_TRANSLATE_NOOP("Tr", "no pan-tilt head")}};

inline constexpr Field kComponent =
    incidental(text("Component_ID", 17, QT_TRANSLATE_NOOP("Tr", "Monitored component")));
inline constexpr Field kStamp = incidental(epoch("Time_Stamp", QT_TRANSLATE_NOOP("Tr", "Sampled at")));
inline constexpr Field kUnitSum =
    incidental(whole("Unit_Sum", 1, QT_TRANSLATE_NOOP("Tr", "Number of sensor units")).within(1, 255));
inline constexpr Field kUnitNo = whole("Unit_No", 1, QT_TRANSLATE_NOOP("Tr", "Sensor unit"));
inline constexpr Field kPackSum =
    whole("SamplePack_Sum", 1, QT_TRANSLATE_NOOP("Tr", "Number of pieces")).within(1, 255);
inline constexpr Field kPackNo = whole("SamplePack_No", 1, QT_TRANSLATE_NOOP("Tr", "Piece"));
inline constexpr Field kYawAngle =
    measured(real("Windage_Yaw_Angle", QT_TRANSLATE_NOOP("Tr", "Windage yaw angle"), "°", 2));
inline constexpr Field kDeflection =
    measured(real("Deflection_Angle", QT_TRANSLATE_NOOP("Tr", "Deflection angle"), "°", 2));
inline constexpr Field kSetFlag = choice("Request_Set_Flag", QT_TRANSLATE_NOOP("Tr", "Operation"), kQueryOrSet);
inline constexpr Field kStatus = choice("Command_Status", QT_TRANSLATE_NOOP("Tr", "Result"), kOutcomes);
inline constexpr Field kChannel = whole("Channel_No", 1, QT_TRANSLATE_NOOP("Tr", "Camera"));
inline constexpr Field kPreset{"Presetting_No", Type::Unsigned, 1, QT_TRANSLATE_NOOP("Tr", "Preset"), "", 0,
                               kNoPanTilt};
inline constexpr Field kDataAck[] = {choice("Data_Status", QT_TRANSLATE_NOOP("Tr", "Result"), kOutcomes)};
inline constexpr Field kCommandAck[] = {kStatus};

inline constexpr Field kWeather[] = {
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
inline constexpr Field kTilt[] = {
    // C3-3
    kComponent,
    kStamp,
    measured(real("Inclination", QT_TRANSLATE_NOOP("Tr", "Inclination"), "mm/m", 1)),
    measured(real("Inclination_X", QT_TRANSLATE_NOOP("Tr", "Inclination along the line"), "mm/m", 1)),
    measured(real("Inclination_Y", QT_TRANSLATE_NOOP("Tr", "Inclination across the line"), "mm/m", 1)),
    measured(real("Angle_X", QT_TRANSLATE_NOOP("Tr", "Tilt angle along the line"), "°", 2)),
    measured(real("Angle_Y", QT_TRANSLATE_NOOP("Tr", "Tilt angle across the line"), "°", 2)),
};
inline constexpr Field kVibration[] = {
    // C3-5
    kComponent,
    kUnitSum,
    kUnitNo,
    kStamp,
    measured(whole("Strain_Amplitude", 2, QT_TRANSLATE_NOOP("Tr", "Bending strain amplitude"), "με")),
    measured(real("Bending_Amplitude", QT_TRANSLATE_NOOP("Tr", "Bending amplitude"), "mm", 3)),
    measured(real("Vibration_Frequency", QT_TRANSLATE_NOOP("Tr", "Vibration frequency"), "Hz", 2)),
};
inline constexpr Field kStrain[] = {whole("Strain", 2, QT_TRANSLATE_NOOP("Tr", "Strain"), "με")};
inline constexpr Field kWaveform[] = {
    // C3-7
    kComponent,
    kUnitSum,
    kUnitNo,
    kStamp,
    kPackSum,
    kPackNo,
    list("Strain_Data", QT_TRANSLATE_NOOP("Tr", "Vibration signal"), kStrain),
};
inline constexpr Choice kMethods[] = {{0, QT_TRANSLATE_NOOP("Tr", "direct")}, {1, QT_TRANSLATE_NOOP("Tr", "indirect")}};
inline constexpr Field kSag[] = {
    // C3-9
    kComponent,
    kStamp,
    measured(real("Conductor_Sag", QT_TRANSLATE_NOOP("Tr", "Sag"), "m", 3)),
    measured(real("Toground_Distance", QT_TRANSLATE_NOOP("Tr", "Distance to the ground"), "m", 3)),
    measured(real("Angle", QT_TRANSLATE_NOOP("Tr", "Conductor angle at the clamp"), "°", 2)),
    choice("Measure_Flag", QT_TRANSLATE_NOOP("Tr", "Method"), kMethods),
};
inline constexpr Field kTemperature[] = {
    // C3-11
    kComponent,
    kUnitSum,
    kUnitNo,
    kStamp,
    measured(real("Line_Temperature", QT_TRANSLATE_NOOP("Tr", "Conductor temperature"), "℃", 1)),
};
inline constexpr Field kTensionSensor[] = {
    measured(real("Original_Tension", QT_TRANSLATE_NOOP("Tr", "Raw tension"), "N", 1)), kYawAngle, kDeflection};
inline constexpr Field kIcing[] = {
    // C3-13
    kComponent,
    kStamp,
    measured(real("Equal_IceThickness", QT_TRANSLATE_NOOP("Tr", "Equivalent ice thickness"), "mm", 1)),
    measured(real("Tension", QT_TRANSLATE_NOOP("Tr", "Total suspended load"), "N", 1)),
    measured(real("Tension_Difference", QT_TRANSLATE_NOOP("Tr", "Unbalanced tension"), "N", 1)),
    counted("T_Sensor_Num", QT_TRANSLATE_NOOP("Tr", "Tension sensors"), kTensionSensor),
};
inline constexpr Field kYaw[] = {
    // C3-15
    kComponent,
    kStamp,
    kYawAngle,
    kDeflection,
    measured(real("Least_Clearance", QT_TRANSLATE_NOOP("Tr", "Least electrical clearance"), "m", 3)),
};
inline constexpr Field kGallop[] = {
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
inline constexpr Field kPosition[] = {real("X", QT_TRANSLATE_NOOP("Tr", "X displacement"), "m", 3),
                                      real("Y", QT_TRANSLATE_NOOP("Tr", "Y displacement"), "m", 3),
                                      real("Z", QT_TRANSLATE_NOOP("Tr", "Z displacement"), "m", 3)};
inline constexpr Field kTrack[] = {
    // C3-19
    kComponent,
    kUnitSum,
    kUnitNo,
    kStamp,
    kPackSum,
    kPackNo,
    list("Displacement", QT_TRANSLATE_NOOP("Tr", "Relative displacement"), kPosition),
};
inline constexpr Field kPollution[] = {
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

inline constexpr Field kIp = address("IP", QT_TRANSLATE_NOOP("Tr", "IP address"));
inline constexpr Field kMask = address("Subnet_mask", QT_TRANSLATE_NOOP("Tr", "Subnet mask"));
inline constexpr Field kGateway = address("Gateway", QT_TRANSLATE_NOOP("Tr", "Gateway"));
inline constexpr Field kPhone = text("PhoneNumber", 20, QT_TRANSLATE_NOOP("Tr", "Phone number"));
inline constexpr Choice kAdapterBits[] = {{0, kIp.label}, {1, kMask.label}, {2, kGateway.label}, {3, kPhone.label}};
inline constexpr Field kAdapter[] = {kSetFlag, selection(kAdapterBits), kIp, kMask, kGateway, kPhone};  // C4-1
inline constexpr Field kAdapterReply[] = {kSetFlag, kStatus, selection(kAdapterBits), kIp, kMask, kGateway, kPhone};

inline constexpr Choice kPresent[] = {{0, QT_TRANSLATE_NOOP("Tr", "the present value")}};
inline constexpr Field kDataKind = choice("Request_Type", QT_TRANSLATE_NOOP("Tr", "Kind of data"), kDataKinds);
inline constexpr Field kHistory[] = {
    // C4-3
    kDataKind,
    {"Data_Start_Time", Type::Epoch, 4, QT_TRANSLATE_NOOP("Tr", "From"), "", 0, kPresent},
    {"Data_End_Time", Type::Epoch, 4, QT_TRANSLATE_NOOP("Tr", "To"), "", 0, kPresent},
};
inline constexpr Field kHistoryReply[] = {kStatus, kDataKind};

inline constexpr Field kMainTime = whole("Main_Time", 2, QT_TRANSLATE_NOOP("Tr", "Sampling period"), "min");
inline constexpr Field kHeartbeatTime = whole("Heartbeat_Time", 1, QT_TRANSLATE_NOOP("Tr", "Heartbeat period"), "min");
inline constexpr Choice kPeriodBits[] = {{0, kMainTime.label}, {1, kHeartbeatTime.label}};
inline constexpr Field kPeriod[] = {kSetFlag, selection(kPeriodBits), kDataKind, kMainTime, kHeartbeatTime};  // C4-5
inline constexpr Field kPeriodReply[] = {kSetFlag,  kStatus,   selection(kPeriodBits),
                                         kDataKind, kMainTime, kHeartbeatTime};

inline constexpr Field kMasterIp = address("IP_Address", QT_TRANSLATE_NOOP("Tr", "Master's IP address"));
inline constexpr Field kMasterPort = whole("Port", 2, QT_TRANSLATE_NOOP("Tr", "Master's port"));
inline constexpr Choice kMasterBits[] = {{0, kMasterIp.label}, {1, kMasterPort.label}};
inline constexpr Field kMaster[] = {kSetFlag, selection(kMasterBits), kMasterIp, kMasterPort};  // C4-7
inline constexpr Field kMasterReply[] = {kSetFlag, kStatus, selection(kMasterBits), kMasterIp, kMasterPort};

inline constexpr Field kComponentId = text("Component_ID", 17, kComponent.label);
inline constexpr Field kOriginalId = text("Original_ID", 17, QT_TRANSLATE_NOOP("Tr", "Factory ID"));
inline constexpr Field kNewId = text("NEW_CMD_ID", 17, QT_TRANSLATE_NOOP("Tr", "New device ID"));
inline constexpr Choice kIdBits[] = {{0, kComponentId.label}, {1, kOriginalId.label}, {2, kNewId.label}};
inline constexpr Field kIdentity[] = {kSetFlag, selection(kIdBits), kComponentId, kOriginalId, kNewId};  // C4-9
inline constexpr Field kIdentityReply[] = {kSetFlag, kStatus, selection(kIdBits), kComponentId, kOriginalId};

inline constexpr Choice kResetModes[] = {{0, QT_TRANSLATE_NOOP("Tr", "restart")},
                                         {1, QT_TRANSLATE_NOOP("Tr", "restart in debug mode")}};
inline constexpr Field kReset[] = {choice("Reset_Mode", QT_TRANSLATE_NOOP("Tr", "Reset"), kResetModes)};  // C4-11

inline constexpr Choice kNumberTypes[] = {{0, QT_TRANSLATE_NOOP("Tr", "unsigned integer")},
                                          {1, QT_TRANSLATE_NOOP("Tr", "signed integer")},
                                          {2, QT_TRANSLATE_NOOP("Tr", "floating point")}};
inline constexpr Field kParameter[] = {
    text("Config_Name", 6, QT_TRANSLATE_NOOP("Tr", "Parameter")),
    incidental(choice("Config_DataType", QT_TRANSLATE_NOOP("Tr", "Type"), kNumberTypes)),
    {"Config_Data", Type::Typed, 4, QT_TRANSLATE_NOOP("Tr", "Value")},
};
inline constexpr Field kParameters = counted("Config_Total", QT_TRANSLATE_NOOP("Tr", "Parameters"), kParameter);
inline constexpr Field kModel[] = {kSetFlag, kParameters};  // C4-13
inline constexpr Field kModelReply[] = {kSetFlag, kStatus, kParameters};

inline constexpr Choice kColours[] = {{0, QT_TRANSLATE_NOOP("Tr", "black and white")},
                                      {1, QT_TRANSLATE_NOOP("Tr", "colour")}};
inline constexpr Choice kResolutions[] = {{1, "320 × 240"},
                                          {2, "640 × 480"},
                                          {3, "704 × 576"},
                                          {4, "720 × 480"},
                                          {5, "1280 × 720"},
                                          {6, "1920 × 1080"},
                                          {7, QT_TRANSLATE_NOOP("Tr", "1280P or more")}};
inline constexpr Field kColour = choice("Color_Select", QT_TRANSLATE_NOOP("Tr", "Colour"), kColours);
inline constexpr Field kResolution = choice("Resolution", QT_TRANSLATE_NOOP("Tr", "Resolution"), kResolutions);
inline constexpr Field kLuminance = whole("Luminance", 1, QT_TRANSLATE_NOOP("Tr", "Brightness")).within(1, 100);
inline constexpr Field kContrast = whole("Contrast", 1, QT_TRANSLATE_NOOP("Tr", "Contrast")).within(1, 100);
inline constexpr Field kSaturation = whole("Saturation", 1, QT_TRANSLATE_NOOP("Tr", "Saturation")).within(1, 100);
inline constexpr Field kPicture[] = {kSetFlag, kColour, kResolution, kLuminance, kContrast, kSaturation};  // C5-1
inline constexpr auto kPictureFields = std::span(kPicture).subspan<1>();
inline constexpr auto kPictureBits = bitsOf(kPictureFields);
inline constexpr auto kFlaggedPicture = joined(kSetFlag, selection(kPictureBits), kPictureFields);
inline constexpr auto kFlaggedPictureReply = joined(kSetFlag, kStatus, selection(kPictureBits), kPictureFields);
inline constexpr Field kPictureReply[] = {kSetFlag, kStatus, kColour, kResolution, kLuminance, kContrast, kSaturation};

inline constexpr Field kShot[] = {whole("Hour", 1, QT_TRANSLATE_NOOP("Tr", "Hour")).within(0, 23),
                                  whole("Minute", 1, QT_TRANSLATE_NOOP("Tr", "Minute")).within(0, 59),
                                  incidental(kPreset)};
inline constexpr Field kShots = counted("Group", QT_TRANSLATE_NOOP("Tr", "Times of day"), kShot).within(0, 72);
inline constexpr Field kSchedule[] = {kSetFlag, kChannel, kShots};  // C5-3
inline constexpr Field kScheduleReply[] = {kSetFlag, kChannel, kStatus, kShots};

inline constexpr Field kTakePhoto[] = {kChannel, kPreset};  // C5-5
inline constexpr Field kUpload[] = {
    // C5-7
    kChannel,
    kPreset,
    incidental(whole("Packet_High", 1, QT_TRANSLATE_NOOP("Tr", "Number of pieces, high byte"))),
    incidental(whole("Packet_Low", 1, QT_TRANSLATE_NOOP("Tr", "Number of pieces, low byte"))),
};
inline constexpr Field kPiece[] = {
    // C5-8
    kChannel,
    incidental(kPreset),
    whole("Packet_No", 2, kPackSum.label),
    whole("Subpacket_No", 2, kPackNo.label),
    incidental(digits("Sample", 0, QT_TRANSLATE_NOOP("Tr", "Image data"))),
};
inline constexpr Field kEnd[] = {kChannel, kPreset, epoch("Time_Stamp", QT_TRANSLATE_NOOP("Tr", "Time"))};  // C5-9
inline constexpr Field kPieceNumber[] = {whole("No", 2, kPackNo.label)};
inline constexpr Field kComplement[] = {
    // C5-10
    kChannel,
    incidental(kPreset),
    whole("ComplementPack_Sum", 2, QT_TRANSLATE_NOOP("Tr", "Pieces asked for again")),
    list("ComplementPack_No", QT_TRANSLATE_NOOP("Tr", "Their numbers"), kPieceNumber),
};

// Table C8-3 has no codes. These are the ones that implementations agree on.
inline constexpr Choice kActions[] = {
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
inline constexpr auto kActionsByRow = [] {
    std::array<Choice, 8> rows{};
    for (size_t i = 0; i < rows.size(); ++i) rows[i] = {static_cast<int>(i) + 1, kActions[i + 1].label};
    return rows;
}();
inline constexpr Field kCamera[] = {kChannel, kPreset,
                                    choice("Action", QT_TRANSLATE_NOOP("Tr", "Camera action"), kActions)};  // C5-11
inline constexpr Field kCameraByRow[] = {kChannel, kPreset, choice("Action", kCamera[2].label, kActionsByRow)};

inline constexpr Choice kCharging[] = {{0, QT_TRANSLATE_NOOP("Tr", "charging")},
                                       {1, QT_TRANSLATE_NOOP("Tr", "discharging")}};
inline constexpr Choice kSensorLinks[] = {{0, QT_TRANSLATE_NOOP("Tr", "all connected")},
                                          {1, QT_TRANSLATE_NOOP("Tr", "one or more lost")}};
inline constexpr Field kHeartbeat[] = {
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
inline constexpr Choice kModes[] = {{0, QT_TRANSLATE_NOOP("Tr", "normal")}, {1, QT_TRANSLATE_NOOP("Tr", "debug")}};
inline constexpr Choice kKeepClock[] = {{0, QT_TRANSLATE_NOOP("Tr", "leave it as it is")}};
inline constexpr Field kHeartbeatReply[] = {
    // C6-2
    kStatus,
    choice("Mode", QT_TRANSLATE_NOOP("Tr", "Working mode"), kModes),
    {"Clocktime_Stamp", Type::Epoch, 4, QT_TRANSLATE_NOOP("Tr", "Set the clock"), "", 0, kKeepClock},
};
inline constexpr Field kFault[] = {kStamp, text("Fault_Desc", 0, QT_TRANSLATE_NOOP("Tr", "Fault"))};  // C6-3

}  // namespace fsuscope::linemonitor::tables
