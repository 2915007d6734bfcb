#include "core/base/findings/b_interface.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

const FindingKind kSecretMaskNotSent{
    BInterface,
    "secret.mask-not-sent",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr",
                      "Not sent: %1 holds asterisks in place of a password, and the unit has none there to keep."),
    QT_TRANSLATE_NOOP("Tr", "A session never holds passwords. Enter it on the unit's own page, or in a raw request.")};
const FindingKind kSecretMaskInRequest{
    BInterface,
    "secret.mask-in-request",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "Not sent: the request holds asterisks in place of a password."),
    QT_TRANSLATE_NOOP("Tr", "Text copied from a session is masked. Type the real password in their place.")};
const FindingKind kMessageNotSupported{
    BInterface,
    "message.not-supported",
    Warning,
    "4.5 §5.3",
    QT_TRANSLATE_NOOP("Tr", "The unit does not support %2. It answered: \"%1\""),
    QT_TRANSLATE_NOOP("Tr", "Nothing was done. Check the edition, or ask the vendor.")};
const FindingKind kMessageNotBInterface{
    BInterface,
    "message.not-b-interface",
    Error,
    "4.5 §5.3",
    QT_TRANSLATE_NOOP("Tr", "This is not a B-interface message: it has no Request or Response with a name."),
    QT_TRANSLATE_NOOP("Tr", "Check the port and path of the unit's service.")};
const FindingKind kMessageOtherDialect{BInterface,
                                       "message.other-dialect",
                                       Error,
                                       "",
                                       QT_TRANSLATE_NOOP("Tr", "%1 is in a dialect that this program does not speak."),
                                       QT_TRANSLATE_NOOP("Tr", "Check which operator's protocol the unit is set to.")};
const FindingKind kMessageUnknown{BInterface,
                                  "message.unknown",
                                  Error,
                                  "4.5 §5.4",
                                  QT_TRANSLATE_NOOP("Tr", "%1 is not a message of %2."),
                                  QT_TRANSLATE_NOOP("Tr", "Check the edition, or ask the vendor.")};
const FindingKind kMessageNameSpelling{BInterface,
                                       "message.name-spelling",
                                       Info,
                                       "4.5 §5.4",
                                       QT_TRANSLATE_NOOP("Tr", "The message name is written \"%1\"."),
                                       QT_TRANSLATE_NOOP("Tr", "It was read as %2.")};
const FindingKind kMessageTooLarge{BInterface,
                                   "message.too-large",
                                   Warning,
                                   "4.5 §5.1",
                                   QT_TRANSLATE_NOOP("Tr", "The message is %1 bytes; the limit is 1 MB."),
                                   QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kMessageTooManyItems{BInterface,
                                       "message.too-many-items",
                                       Warning,
                                       "4.5 §5.1",
                                       QT_TRANSLATE_NOOP("Tr", "The message holds %1 items; the limit is 1,000."),
                                       QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kMessageUnexpected{BInterface,
                                     "message.unexpected",
                                     Error,
                                     "4.5 §5.4",
                                     QT_TRANSLATE_NOOP("Tr", "%1 is not a request that a unit sends to an SC."),
                                     QT_TRANSLATE_NOOP("Tr", "Check that the sender has the right address.")};
const FindingKind kMessageWrongReply{
    BInterface,
    "message.wrong-reply",
    Error,
    "4.5 §5.3",
    QT_TRANSLATE_NOOP("Tr", "%1 was answered with %2."),
    QT_TRANSLATE_NOOP("Tr", "The reply was not used. Send both messages to the vendor.")};
const FindingKind kFieldMissing{BInterface,
                                "field.missing",
                                Warning,
                                "4.5 §5.5",
                                QT_TRANSLATE_NOOP("Tr", "%1 is missing from %2."),
                                QT_TRANSLATE_NOOP("Tr", "The rest was read.")};
const FindingKind kFieldUnknown{BInterface,
                                "field.unknown",
                                Info,
                                "4.5 §5.5",
                                QT_TRANSLATE_NOOP("Tr", "%1 is not in the specification."),
                                QT_TRANSLATE_NOOP("Tr", "It is kept with the message.")};
const FindingKind kFieldSpelling{BInterface,
                                 "field.spelling",
                                 Info,
                                 "4.5 §5.5",
                                 QT_TRANSLATE_NOOP("Tr", "%2 is written %1."),
                                 QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kFieldMisplaced{BInterface,
                                  "field.misplaced",
                                  Warning,
                                  "4.5 §5.5",
                                  QT_TRANSLATE_NOOP("Tr", "%1 is not where the specification puts it."),
                                  QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kFieldTooLong{BInterface,
                                "field.too-long",
                                Warning,
                                "4.5 §5.2",
                                QT_TRANSLATE_NOOP("Tr", "%1 is %2 bytes; the limit is %3."),
                                QT_TRANSLATE_NOOP("Tr", "It was read whole. Another SC may cut it.")};
const FindingKind kFieldNotNumber{BInterface,
                                  "field.not-number",
                                  Warning,
                                  "4.5 §5.2",
                                  QT_TRANSLATE_NOOP("Tr", "%1 is \"%2\", which is not a number."),
                                  QT_TRANSLATE_NOOP("Tr", "It is kept as text.")};
const FindingKind kFieldBadTime{BInterface,
                                "field.bad-time",
                                Warning,
                                "4.5 §5.2",
                                QT_TRANSLATE_NOOP("Tr", "%1 is \"%2\", not YYYY-MM-DD hh:mm:ss."),
                                QT_TRANSLATE_NOOP("Tr", "Where it cannot be read, the time of arrival is used.")};
const FindingKind kFieldBadChoice{BInterface,
                                  "field.bad-choice",
                                  Warning,
                                  "4.5 §5.2",
                                  QT_TRANSLATE_NOOP("Tr", "%1 is \"%2\", which is none of its defined values."),
                                  QT_TRANSLATE_NOOP("Tr", "Ask the vendor what it means.")};
const FindingKind kDataVanished{BInterface,
                                "data.vanished",
                                Warning,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "It has stopped giving a value for %1."),
                                QT_TRANSLATE_NOOP("Tr", "Check the device and its cable.")};
const FindingKind kFieldCount{BInterface,
                              "field.count",
                              Warning,
                              "4.5 §5.5.16",
                              QT_TRANSLATE_NOOP("Tr", "Count says %1, but there are %2."),
                              QT_TRANSLATE_NOOP("Tr", "All that were there were read.")};
const FindingKind kItemNoId{BInterface,
                            "item.no-id",
                            Error,
                            "4.5 §5.2",
                            QT_TRANSLATE_NOOP("Tr", "An item has no device or signal ID, so it belongs to no point."),
                            QT_TRANSLATE_NOOP("Tr", "It is in this message only. Check the unit's configuration.")};
const FindingKind kPointTypeZero{BInterface,
                                 "point.type-zero",
                                 Info,
                                 "4.5 §5.2",
                                 QT_TRANSLATE_NOOP("Tr", "Type 0 is not in the specification."),
                                 QT_TRANSLATE_NOOP("Tr", "It was read as an alarm point.")};
const FindingKind kPointSingleNumbered{
    BInterface,
    "point.single-numbered",
    Info,
    "4.5 §5.2",
    QT_TRANSLATE_NOOP("Tr", "%1 is its signal's only point, but is numbered 001 instead of 000."),
    QT_TRANSLATE_NOOP("Tr", "The unit's numbering is kept.")};
const FindingKind kPointNumberUnpadded{BInterface,
                                       "point.number-unpadded",
                                       Info,
                                       "4.5 §5.2",
                                       QT_TRANSLATE_NOOP("Tr", "SignalNumber \"%1\" does not have three digits."),
                                       QT_TRANSLATE_NOOP("Tr", "It was read as %2.")};
const FindingKind kResultRefused{
    BInterface,
    "result.refused",
    Warning,
    "4.5 §5.2",
    QT_TRANSLATE_NOOP("Tr", "%1 came with Result %2, and FailureCause \"%3\"."),
    QT_TRANSLATE_NOOP("Tr", "Go by the cause. If it says nothing, check the FSUID, the user name and the password.")};
const FindingKind kResultVendorNumbering{
    BInterface,
    "result.vendor-numbering",
    Warning,
    "4.5 §5.2",
    QT_TRANSLATE_NOOP("Tr", "Result %1 does not have its specified meaning here."),
    QT_TRANSLATE_NOOP(
        "Tr", "One firmware uses 2 for illegal access, 3 bad token, 4 no data, 5 not configured and 6 not logged in.")};
const FindingKind kResultAmbiguous{
    BInterface,
    "result.ambiguous",
    Warning,
    "4.5 §5.2",
    QT_TRANSLATE_NOOP("Tr", "Result 4 means \"not logged in\", but one firmware sends it for \"no data\"."),
    QT_TRANSLATE_NOOP("Tr", "The last values are kept. See whether FailureCause tells which.")};
const FindingKind kResultNotInEdition{BInterface,
                                      "result.not-in-edition",
                                      Warning,
                                      "4.0 §5.3",
                                      QT_TRANSLATE_NOOP("Tr", "Result %1 is not defined in this edition."),
                                      QT_TRANSLATE_NOOP("Tr", "It was read as in edition 4.5.")};
const FindingKind kReplySlow{BInterface,
                             "reply.slow",
                             Warning,
                             "4.5 §5.1",
                             QT_TRANSLATE_NOOP("Tr", "%1 took %2 s to answer; the limit is 10 s."),
                             QT_TRANSLATE_NOOP("Tr", "We ask less often. Look at the unit's CPU load.")};
const FindingKind kAlarmResent{
    BInterface,
    "alarm.resent",
    Info,
    "4.5 §5.5.2",
    QT_TRANSLATE_NOOP("Tr", "Alarm %1 was sent again."),
    QT_TRANSLATE_NOOP("Tr", "It is counted once. The unit may have missed our acknowledgement.")};
const FindingKind kAlarmEndRefused{
    BInterface,
    "alarm.end-refused",
    Warning,
    "4.5 §5.5.2",
    QT_TRANSLATE_NOOP("Tr", "The SC refused the END of alarm %1."),
    QT_TRANSLATE_NOOP("Tr", "Unless the unit sends it again, the alarm still stands at the SC. Check it there.")};
const FindingKind kAlarmEndUnanswered{
    BInterface,
    "alarm.end-unanswered",
    Warning,
    "4.5 §5.5.2",
    QT_TRANSLATE_NOOP("Tr", "No answer from the SC follows the END of alarm %1."),
    QT_TRANSLATE_NOOP("Tr", "Unless the unit sends it again, the alarm may still stand at the SC. Check it there.")};
const FindingKind kAlarmEndOtherSerial{
    BInterface,
    "alarm.end-other-serial",
    Warning,
    "4.5 §5.5.2",
    QT_TRANSLATE_NOOP("Tr", "The alarm began with serial %1, and its END has serial %2."),
    QT_TRANSLATE_NOOP("Tr", "An SC that pairs by serial keeps the alarm standing. Ask the vendor to use one serial.")};
const FindingKind kAlarmEndTime{
    BInterface,
    "alarm.end-time",
    Info,
    "4.5 §5.5.2",
    QT_TRANSLATE_NOOP("Tr", "The END of alarm %1 has a time no later than its BEGIN's."),
    QT_TRANSLATE_NOOP("Tr", "The alarm's length is taken from when the two reports arrived.")};
const FindingKind kClockOffset{BInterface,
                               "clock.offset",
                               Warning,
                               "4.5 §5.5.12",
                               QT_TRANSLATE_NOOP("Tr", "The unit's clock differs from this computer's by %1 s."),
                               QT_TRANSLATE_NOOP("Tr", "If this computer's clock is right, set the unit's.")};

}  // namespace fsuscope::finding
