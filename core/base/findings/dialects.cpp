#include "core/base/findings/dialects.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

const FindingKind kXmlNameless{
    Dialects,
    "xml.nameless",
    Warning,
    "XML 1.0 §3.1",
    QT_TRANSLATE_NOOP("Tr", "Points are written as <Id=…/>, with no element name, which is not XML."),
    QT_TRANSLATE_NOOP("Tr", "They were read, and are written back in the same form.")};
const FindingKind kMessageNameCode{
    Dialects,
    "message.name-code",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The Name, %1, and the Code, %2, do not belong together. It was read as %3."),
    QT_TRANSLATE_NOOP("Tr", "Firmware goes by the Code. Send the message to the vendor.")};
const FindingKind kMessageRequestAsReply{
    Dialects,
    "message.request-as-reply",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The reply is a %1, which is a request."),
    QT_TRANSLATE_NOOP(
        "Tr", "Some units answer so when a Code means something else to them. Check the Code and the dialect.")};
const FindingKind kResultFailureWithData{
    Dialects,
    "result.failure-with-data",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 has Result %2, a failure, and data as well."),
    QT_TRANSLATE_NOOP("Tr", "The data was used. Some units do this when the request lacks their FsuId.")};
const FindingKind kReplyNoValues{
    Dialects,
    "reply.no-values",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 claims success, and holds no values."),
    QT_TRANSLATE_NOOP(
        "Tr",
        "The device may have none. Some units give points only when their IDs are listed, and drop unknown IDs.")};
const FindingKind kRequestNoDevice{
    Dialects,
    "request.no-device",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr",
                      "%1 was not sent, since it would name no device. Some units restart their service on that."),
    QT_TRANSLATE_NOOP("Tr", "The unit has listed no devices. Name them in the profile, or with --device.")};
const FindingKind kPointTypeText{Dialects,
                                 "point.type-text",
                                 Info,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "A point has Type 6, which the specification lacks."),
                                 QT_TRANSLATE_NOOP("Tr", "Its value was read as text.")};
const FindingKind kItemNoTime{
    Dialects,
    "item.no-time",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "A sample of the past has no time that can be read, so it was left out."),
    QT_TRANSLATE_NOOP("Tr", "It is still in the message. Send that to the vendor.")};
const FindingKind kAlarmEndByState{
    Dialects,
    "alarm.end-by-state",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 has state 00 and no AlarmFlag, so it was taken as the end of its alarm."),
    QT_TRANSLATE_NOOP("Tr", "The specification does not say which state ends an alarm. Check it against the unit.")};
const FindingKind kLoginScipSent{
    Dialects,
    "login.scip-sent",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "Our LOGIN_ACK told the unit to send its alarms to %1, this computer."),
    QT_TRANSLATE_NOOP(
        "Tr", "The real SC gets none until the unit has logged in to it again. This is on the hand-back list.")};
const FindingKind kLoginNeedsAddress{
    Dialects,
    "login.needs-address",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit may report nothing until SET_IP tells it where. It reached us at %1."),
    QT_TRANSLATE_NOOP("Tr", "SET_IP changes the unit, so it is sent only if you ask.")};
const FindingKind kLoginLoggedOut{Dialects,
                                  "login.logged-out",
                                  Info,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "Unit %1 has logged out."),
                                  QT_TRANSLATE_NOOP("Tr", "It may be restarting, or have been pointed at another SC.")};
const FindingKind kFieldWithUnit{
    Dialects,
    "field.with-unit",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 has a unit after its number: \"%2\"."),
    QT_TRANSLATE_NOOP("Tr",
                      "The number was read. An SC may take it for text, so ask the vendor to leave the unit out.")};
const FindingKind kChangeRedirects{
    Dialects,
    "change.redirects",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit will send its alarms to %1 only. Its present address cannot be read."),
    QT_TRANSLATE_NOOP("Tr", "Note the real SC's address first, to put it back afterwards.")};
const FindingKind kChangeLimitsOrder{Dialects,
                                     "change.limits-order",
                                     Warning,
                                     "",
                                     QT_TRANSLATE_NOOP("Tr", "%1 would not be below %2."),
                                     QT_TRANSLATE_NOOP("Tr", "Check all four limits.")};
const FindingKind kHistoryFilled{
    Dialects,
    "history.filled",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "Samples read from the unit's history: %1. Devices asked: %2."),
    QT_TRANSLATE_NOOP("Tr", "They show on the Chart page.")};
const FindingKind kHistoryNone{Dialects,
                               "history.none",
                               Error,
                               "",
                               QT_TRANSLATE_NOOP("Tr", "%1 has no way to ask for past values."),
                               QT_TRANSLATE_NOOP("Tr", "A unit sends what it could not report once its link is back.")};

}  // namespace fsuscope::finding
