#pragma once

#include <array>

#include "core/protocol/binterface/schema.h"

namespace fsuscope::binterface {

// The kinds of value that every dialect has.

constexpr Datum text(Role role, int maxBytes, const char* label) {
    return {role, Format::Text, label, maxBytes};
}
constexpr Datum integer(Role role, const char* label) {
    return {role, Format::Integer, label};
}
constexpr Datum real(Role role, const char* label) {
    return {role, Format::Real, label};
}
constexpr Datum dateTime(Role role, const char* label) {
    return {role, Format::Time, label};
}
constexpr Datum choice(Role role, std::span<const Choice> choices, const char* label) {
    return {role, Format::Choice, label, 0, choices};
}

inline constexpr Datum kUser = text(Role::UserName, 20, QT_TRANSLATE_NOOP("Tr", "User name"));
// The specifications' lengths for these three fields are too short for their contents, so ours are longer.
inline constexpr Datum kPassword{Role::Password, Format::Secret, QT_TRANSLATE_NOOP("Tr", "Password"), 64};
inline constexpr Datum kAddress = text(Role::Address, 64, QT_TRANSLATE_NOOP("Tr", "IP address"));
inline constexpr Datum kMac = text(Role::Mac, 22, QT_TRANSLATE_NOOP("Tr", "MAC address"));
inline constexpr Datum kThreshold = real(Role::Threshold, QT_TRANSLATE_NOOP("Tr", "Threshold"));

constexpr std::array<Field, 6> timeFields(std::string_view year) {
    return {element(year, integer(Role::Year, QT_TRANSLATE_NOOP("Tr", "Year"))),
            element("Month", integer(Role::Month, QT_TRANSLATE_NOOP("Tr", "Month"))),
            element("Day", integer(Role::Day, QT_TRANSLATE_NOOP("Tr", "Day"))),
            element("Hour", integer(Role::Hour, QT_TRANSLATE_NOOP("Tr", "Hour"))),
            element("Minute", integer(Role::Minute, QT_TRANSLATE_NOOP("Tr", "Minute"))),
            element("Second", integer(Role::Second, QT_TRANSLATE_NOOP("Tr", "Second")))};
}

}  // namespace fsuscope::binterface
