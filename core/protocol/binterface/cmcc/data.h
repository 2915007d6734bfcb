#pragma once

#include "core/base/findings/b_interface.h"
#include "core/protocol/binterface/common_fields.h"

/// The kinds of value in China Mobile's messages: tables 2 to 5 of the 4.5 text.
namespace fsuscope::binterface::cmcc {

inline constexpr Choice kResults[] = {
    {"0", QT_TRANSLATE_NOOP("Tr", "failure")},       {"1", QT_TRANSLATE_NOOP("Tr", "success")},
    {"2", QT_TRANSLATE_NOOP("Tr", "no data")},       {"3", QT_TRANSLATE_NOOP("Tr", "not configured")},
    {"4", QT_TRANSLATE_NOOP("Tr", "not logged in")},
};
inline constexpr Choice kTypes[] = {
    {"0", QT_TRANSLATE_NOOP("Tr", "alarm point"), &finding::kPointTypeZero},
    {"1", QT_TRANSLATE_NOOP("Tr", "DO")},
    {"2", QT_TRANSLATE_NOOP("Tr", "AO")},
    {"3", QT_TRANSLATE_NOOP("Tr", "AI")},
    {"4", QT_TRANSLATE_NOOP("Tr", "DI")},
};
inline constexpr Choice kStates[] = {{"0", QT_TRANSLATE_NOOP("Tr", "Normal")},
                                     {"1", QT_TRANSLATE_NOOP("Tr", "Invalid")}};
// The text has no level for a point that raises no alarm. Firmware writes 0.
inline constexpr Choice kLevels[] = {
    {"0", QT_TRANSLATE_NOOP("Tr", "No level")}, {"1", QT_TRANSLATE_NOOP("Tr", "1 Critical")},
    {"2", QT_TRANSLATE_NOOP("Tr", "2 Major")},  {"3", QT_TRANSLATE_NOOP("Tr", "3 Minor")},
    {"4", QT_TRANSLATE_NOOP("Tr", "4 Hint")},
};
inline constexpr Choice kFlags[] = {{"BEGIN", QT_TRANSLATE_NOOP("Tr", "begins")},
                                    {"END", QT_TRANSLATE_NOOP("Tr", "ends")}};
inline constexpr Choice kAlgorithms[] = {{"0", "MD5"}, {"1", "SHA-256"}, {"2", "SM3"}};

inline constexpr Datum kUnitId = text(Role::UnitId, 20, QT_TRANSLATE_NOOP("Tr", "Unit ID"));
inline constexpr Datum kAlgorithm = choice(Role::HashAlgorithm, kAlgorithms, QT_TRANSLATE_NOOP("Tr", "Password hash"));
inline constexpr Datum kVersion = text(Role::Version, 20, QT_TRANSLATE_NOOP("Tr", "Version"));
inline constexpr Datum kResult = choice(Role::Result, kResults, QT_TRANSLATE_NOOP("Tr", "Result"));
inline constexpr Datum kCause = text(Role::Cause, 40, QT_TRANSLATE_NOOP("Tr", "Cause of failure"));
inline constexpr Datum kSiteId = text(Role::SiteId, 20, QT_TRANSLATE_NOOP("Tr", "Site ID"));
inline constexpr Datum kSiteName = text(Role::SiteName, 80, QT_TRANSLATE_NOOP("Tr", "Site"));
inline constexpr Datum kRoomId = text(Role::RoomId, 0, QT_TRANSLATE_NOOP("Tr", "Room ID"));  // Any number of IDs.
inline constexpr Datum kRoomName = text(Role::RoomName, 80, QT_TRANSLATE_NOOP("Tr", "Room"));
inline constexpr Datum kDeviceId = text(Role::DeviceId, 26, QT_TRANSLATE_NOOP("Tr", "Device ID"));
inline constexpr Datum kSignalId = text(Role::SignalId, 20, QT_TRANSLATE_NOOP("Tr", "Signal ID"));
inline constexpr Datum kNumber = integer(Role::SignalNumber, QT_TRANSLATE_NOOP("Tr", "Signal number"));
inline constexpr Datum kType = choice(Role::Type, kTypes, QT_TRANSLATE_NOOP("Tr", "Type"));

inline constexpr Datum kLevel = choice(Role::Level, kLevels, QT_TRANSLATE_NOOP("Tr", "Alarm level"));
inline constexpr Datum kAlarmCode = text(Role::AlarmCode, 40, QT_TRANSLATE_NOOP("Tr", "Standard alarm code"));

}  // namespace fsuscope::binterface::cmcc
