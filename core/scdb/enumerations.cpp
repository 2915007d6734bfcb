#include "core/scdb/enumerations.h"

namespace fsuscope::scdb {

using frames::Choice;

/// EnumSiteType.
frames::Choices siteTypes() {
    static constexpr Choice kChoices[] = {{1, QT_TRANSLATE_NOOP("Tr", "Data centre")},
                                          {2, QT_TRANSLATE_NOOP("Tr", "Telecom building")},
                                          {3, QT_TRANSLATE_NOOP("Tr", "Transmission node")},
                                          {4, QT_TRANSLATE_NOOP("Tr", "Base station")}};
    return kChoices;
}

/// EnumRoomType.
frames::Choices roomTypes() {
    static constexpr Choice kChoices[] = {
        {1, QT_TRANSLATE_NOOP("Tr", "Aggregation room")},   {2, QT_TRANSLATE_NOOP("Tr", "Base station room")},
        {11, QT_TRANSLATE_NOOP("Tr", "Generator room")},    {12, QT_TRANSLATE_NOOP("Tr", "Power room")},
        {13, QT_TRANSLATE_NOOP("Tr", "Battery room")},      {14, QT_TRANSLATE_NOOP("Tr", "Air-conditioning room")},
        {51, QT_TRANSLATE_NOOP("Tr", "Transmission room")}, {52, QT_TRANSLATE_NOOP("Tr", "Switching room")},
        {53, QT_TRANSLATE_NOOP("Tr", "Data room")},         {54, QT_TRANSLATE_NOOP("Tr", "IDC room")},
        {55, QT_TRANSLATE_NOOP("Tr", "Mixed-use room")}};
    return kChoices;
}

/// EnumNodeType. The text has "T-DSCDMA".
frames::Choices networkTypes() {
    static constexpr Choice kChoices[] = {{0, QT_TRANSLATE_NOOP("Tr", "GSM 900 MHz")},
                                          {1, QT_TRANSLATE_NOOP("Tr", "DCS 1800 MHz")},
                                          {2, QT_TRANSLATE_NOOP("Tr", "TD-SCDMA")},
                                          {3, QT_TRANSLATE_NOOP("Tr", "LTE")}};
    return kChoices;
}

/// EnumNeStatusType.
frames::Choices serviceStates() {
    static constexpr Choice kChoices[] = {{1, QT_TRANSLATE_NOOP("Tr", "In service, with traffic")},
                                          {2, QT_TRANSLATE_NOOP("Tr", "In service, without traffic")},
                                          {3, QT_TRANSLATE_NOOP("Tr", "Retired")},
                                          {4, QT_TRANSLATE_NOOP("Tr", "Under construction")},
                                          {5, QT_TRANSLATE_NOOP("Tr", "Struck off")},
                                          {6, QT_TRANSLATE_NOOP("Tr", "Not yet confirmed")}};
    return kChoices;
}

/// EnumModifyType.
frames::Choices modifyTypes() {
    static constexpr Choice kChoices[] = {{0, QT_TRANSLATE_NOOP("Tr", "Added, with nothing below it")},
                                          {1, QT_TRANSLATE_NOOP("Tr", "Added, with what is below it")},
                                          {2, QT_TRANSLATE_NOOP("Tr", "Node deleted")},
                                          {3, QT_TRANSLATE_NOOP("Tr", "Changed, itself only")},
                                          {4, QT_TRANSLATE_NOOP("Tr", "Changed, with what is below it")}};
    return kChoices;
}

/// EnumUpdateType.
frames::Choices updateTypes() {
    static constexpr Choice kChoices[] = {{0, QT_TRANSLATE_NOOP("Tr", "Storage period")},
                                          {1, QT_TRANSLATE_NOOP("Tr", "Absolute change")},
                                          {2, QT_TRANSLATE_NOOP("Tr", "Relative change")},
                                          {3, QT_TRANSLATE_NOOP("Tr", "Hourly statistics")}};
    return kChoices;
}

/// EnumAlarmLevel.
frames::Choices alarmLevels() {
    static constexpr Choice kChoices[] = {{0, QT_TRANSLATE_NOOP("Tr", "No alarm")},
                                          {1, QT_TRANSLATE_NOOP("Tr", "Level 1 alarm")},
                                          {2, QT_TRANSLATE_NOOP("Tr", "Level 2 alarm")},
                                          {3, QT_TRANSLATE_NOOP("Tr", "Level 3 alarm")},
                                          {4, QT_TRANSLATE_NOOP("Tr", "Level 4 alarm")}};
    return kChoices;
}

/// A flag of 5.2.3.
frames::Choices noOrYes() {
    static constexpr Choice kChoices[] = {{0, QT_TRANSLATE_NOOP("Tr", "No")}, {1, QT_TRANSLATE_NOOP("Tr", "Yes")}};
    return kChoices;
}

/// AlarmStatus, in 5.2.3.7.
frames::Choices alarmStates() {
    static constexpr Choice kChoices[] = {{0, QT_TRANSLATE_NOOP("Tr", "Alarm begins")},
                                          {1, QT_TRANSLATE_NOOP("Tr", "Acknowledged")},
                                          {2, QT_TRANSLATE_NOOP("Tr", "Alarm ends")}};
    return kChoices;
}

}  // namespace fsuscope::scdb
