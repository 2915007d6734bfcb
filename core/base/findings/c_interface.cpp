#include "core/base/findings/c_interface.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

constexpr const char* kNothingToDo = QT_TRANSLATE_NOOP("Tr", "There is nothing to do.");
constexpr const char* kLeftOpen =
    QT_TRANSLATE_NOOP("Tr", "The specification leaves this open. Both ends must agree on it.");
constexpr const char* kTellVendor =
    QT_TRANSLATE_NOOP("Tr", "The upper SC will fail on it. Tell the lower SC's vendor.");
constexpr const char* kPruned = QT_TRANSLATE_NOOP("Tr", "The upper SC deletes such rows, so this is expected.");

const FindingKind kCintCrc{
    CInterface,
    "cint.crc",
    Error,
    "C 5.1.2",
    QT_TRANSLATE_NOOP("Tr", "The CRC is %1, and holds by no known variant. CRC-16/MODBUS gives %2."),
    QT_TRANSLATE_NOOP("Tr",
                      "Nothing was taken from it. Look for a slip in copying, or ask the vendor which CRC it uses.")};
const FindingKind kCintCrcArc{CInterface,
                              "cint.crc-arc",
                              Info,
                              "C 5.1.2",
                              QT_TRANSLATE_NOOP("Tr", "The sender's CRC is CRC-16/ARC, not the usual CRC-16/MODBUS."),
                              kLeftOpen};
const FindingKind kCintCrcZero{
    CInterface,
    "cint.crc-zero",
    Warning,
    "C 5.1.2",
    QT_TRANSLATE_NOOP("Tr", "The sender's CRC is always 0000, so damage would go unnoticed."),
    kLeftOpen};
const FindingKind kCintLength{
    CInterface,
    "cint.length",
    Error,
    "C 5.1.2",
    QT_TRANSLATE_NOOP("Tr", "The frame's Length is %1. It must be from 18 bytes to 64 KB."),
    QT_TRANSLATE_NOOP("Tr", "It was refused. The sender must split a long list over several frames.")};
const FindingKind kCintEdition351{
    CInterface,
    "cint.edition-3-5-1",
    Warning,
    "C 6",
    QT_TRANSLATE_NOOP("Tr", "This frame is of version 3.5.1, not 4.0."),
    QT_TRANSLATE_NOOP("Tr", "Only its header is read, since its records differ. Ask for the SC's 4.0 interface.")};
const FindingKind kCintUnknownMessage{CInterface,
                                      "cint.unknown-message",
                                      Warning,
                                      "C 5.1.9",
                                      QT_TRANSLATE_NOOP("Tr", "Version 4.0 has no message %1."),
                                      QT_TRANSLATE_NOOP("Tr", "It may be of version 3.5.1, or the vendor's own.")};
const FindingKind kCintPadded{
    CInterface,  "cint.padded", Info, "C 5.1.2", QT_TRANSLATE_NOOP("Tr", "%1 bytes of padding come before the CRC."),
    kNothingToDo};
const FindingKind kCintUtf8{
    CInterface, "cint.utf8", Info, "C 5.1.6", QT_TRANSLATE_NOOP("Tr", "The sender's text is UTF-8, not the usual GBK."),
    kLeftOpen};
const FindingKind kCintTextDamaged{
    CInterface,
    "cint.text-damaged",
    Warning,
    "C 5.1.6",
    QT_TRANSLATE_NOOP("Tr", "%1 is not whole %2 text."),
    QT_TRANSLATE_NOOP("Tr", "The rest was read. The sender may cut a character in two to fit the field.")};
const FindingKind kCintAlarm197{
    CInterface,
    "cint.alarm-197",
    Info,
    "C 5.1.8",
    QT_TRANSLATE_NOOP("Tr", "Each alarm has 197 bytes, with an NMAlarmID, where the specification has 177."),
    QT_TRANSLATE_NOOP("Tr", "It was read. An SC that follows the specification will misread it.")};
const FindingKind kCintCountedIds{
    CInterface,
    "cint.counted-ids",
    Info,
    "C 5.1.10.2",
    QT_TRANSLATE_NOOP("Tr", "A count comes before the IDs, where the specification has none."),
    QT_TRANSLATE_NOOP("Tr", "It was read. An SC that follows the specification will misread it.")};
const FindingKind kCintBadTime{CInterface,
                               "cint.bad-time",
                               Warning,
                               "C 5.1.8",
                               QT_TRANSLATE_NOOP("Tr", "%1 is not a date and time."),
                               QT_TRANSLATE_NOOP("Tr", "The time of its arrival is used instead.")};
const FindingKind kCintTypeUnknown{
    CInterface,
    "cint.type-unknown",
    Info,
    "C 5.1.8",
    QT_TRANSLATE_NOOP("Tr", "The type of %1 is not known: it is %2 as a float, or %3 as an integer."),
    QT_TRANSLATE_NOOP("Tr", "The likelier is used. The intermediate database's M_Signal has the types.")};
const FindingKind kCintValueType{
    CInterface,
    "cint.value-type",
    Warning,
    "C 5.1.8",
    QT_TRANSLATE_NOOP("Tr", "%1 is not sent as its type requires: it is %2 as a float, or %3 as an integer."),
    QT_TRANSLATE_NOOP("Tr", "The likelier is used. DI and DO are integers, and AI and AO are floats.")};
const FindingKind kCintLoginRefused{
    CInterface,
    "cint.login-refused",
    Error,
    "C 5.1.10.1",
    QT_TRANSLATE_NOOP("Tr", "The lower SC refused the login of %1."),
    QT_TRANSLATE_NOOP("Tr",
                      "Check the user name and the password. We do not try again, so that the account is not locked.")};
const FindingKind kCintLoginUnanswered{
    CInterface,
    "cint.login-unanswered",
    Error,
    "C 5.1.10.1",
    QT_TRANSLATE_NOOP("Tr", "%1 took our connection three times, and never answered LOGIN."),
    QT_TRANSLATE_NOOP("Tr",
                      "Check that this is the C interface's port, and that this computer's address is allowed there.")};
const FindingKind kCintNoReply{CInterface,
                               "cint.no-reply",
                               Error,
                               "C 5.1.10",
                               QT_TRANSLATE_NOOP("Tr", "No usable answer to %1 came from the lower SC."),
                               QT_TRANSLATE_NOOP("Tr", "Look at the frames, and at the link.")};

const FindingKind kCintWriteUnanswered{
    CInterface,
    "cint.write-unanswered",
    Error,
    "C 5.1.10",
    QT_TRANSLATE_NOOP("Tr", "The lower SC did not answer %1."),
    QT_TRANSLATE_NOOP("Tr", "It may still have been carried out. A write is never sent again.")};
const FindingKind kCintTypeDiffers{
    CInterface,
    "cint.type-differs",
    Warning,
    "C 5.1.8",
    QT_TRANSLATE_NOOP("Tr", "%1 is known as %2, and would be written as %3."),
    QT_TRANSLATE_NOOP("Tr", "A float and an integer have different bytes, so the wrong type sends a wrong value.")};
const FindingKind kCintReadBackCut{
    CInterface,
    "cint.read-back-cut",
    Info,
    "C 5.1.10.4",
    QT_TRANSLATE_NOOP("Tr", "The lower SC took it, but the link ended or fell silent before it was read back."),
    QT_TRANSLATE_NOOP("Tr", "Check it at the device.")};
const FindingKind kCintNotSent{CInterface,
                               "cint.not-sent",
                               Error,
                               "C 5.1.6",
                               QT_TRANSLATE_NOOP("Tr", "Nothing was sent: %1"),
                               QT_TRANSLATE_NOOP("Tr", "Shorten it.")};
const FindingKind kCintFailed{CInterface,
                              "cint.failed",
                              Error,
                              "C 5.1.7",
                              QT_TRANSLATE_NOOP("Tr", "The lower SC answered %1 with FAILURE."),
                              QT_TRANSLATE_NOOP("Tr", "Check the user's rights, the IDs, and the lower SC's own log.")};
const FindingKind kCintUnknownIds{
    CInterface,
    "cint.unknown-ids",
    Warning,
    "C 5.1.10.2",
    QT_TRANSLATE_NOOP("Tr", "The lower SC does not know %1."),
    QT_TRANSLATE_NOOP("Tr", "Check the IDs. A new site may not have been entered there yet.")};
const FindingKind kCintOtherPoint{CInterface,
                                  "cint.other-point",
                                  Error,
                                  "C 5.1.10.4",
                                  QT_TRANSLATE_NOOP("Tr", "The answer is about another point, %1."),
                                  QT_TRANSLATE_NOOP("Tr", "Look at both points before sending anything more.")};
const FindingKind kCintReadOnly{CInterface,
                                "cint.read-only",
                                Error,
                                "C 5.1.7",
                                QT_TRANSLATE_NOOP("Tr", "Nothing was sent: %1 may only read."),
                                QT_TRANSLATE_NOOP("Tr", "Log in as a user with write rights.")};
const FindingKind kCintNotReadBack{CInterface,
                                   "cint.not-read-back",
                                   Info,
                                   "C 5.1.10.4",
                                   QT_TRANSLATE_NOOP("Tr", "The lower SC took it, and gives no value for the point."),
                                   QT_TRANSLATE_NOOP("Tr", "Check it at the device.")};
const FindingKind kCintAlarmsMissed{
    CInterface,
    "cint.alarms-missed",
    Warning,
    "C 5.1.5.3",
    QT_TRANSLATE_NOOP("Tr", "The link to the lower SC was down. Alarms that began or ended meanwhile were not sent."),
    QT_TRANSLATE_NOOP("Tr", "Read them in the intermediate database.")};
const FindingKind kCintChangesPassword{
    CInterface,
    "cint.changes-password",
    Warning,
    "C 5.1.10.5",
    QT_TRANSLATE_NOOP("Tr", "Any upper SC that logs in as %1 needs the new password, or it is shut out."),
    QT_TRANSLATE_NOOP("Tr", "Tell its operators first.")};
const FindingKind kCintSetsClock{
    CInterface,
    "cint.sets-clock",
    Warning,
    "C 5.1.10.7",
    QT_TRANSLATE_NOOP("Tr", "This sets the lower SC's clock from this computer's, for all its sites."),
    QT_TRANSLATE_NOOP("Tr", "Check this computer's clock and zone first.")};
const FindingKind kCintRewritesAlarms{
    CInterface,
    "cint.rewrites-alarms",
    Warning,
    "C 5.2.2",
    QT_TRANSLATE_NOOP("Tr",
                      "The lower SC empties its D_ActiveAlarm table, and fills it with the alarms that stand now."),
    QT_TRANSLATE_NOOP("Tr", "Rows that the real upper SC has not fetched yet are lost. Tell its operators first.")};
const FindingKind kScdbTableMissing{
    CInterface, "scdb.table-missing", Error, "C 5.2.3", QT_TRANSLATE_NOOP("Tr", "Table %1 is missing."), kTellVendor};
const FindingKind kScdbColumnsMissing{
    CInterface, "scdb.columns-missing", Error, "C 5.2.3", QT_TRANSLATE_NOOP("Tr", "Table %1 lacks these columns: %2."),
    kTellVendor};
const FindingKind kScdbNoEngineeringStatus{
    CInterface,
    "scdb.no-engineering-status",
    Info,
    "C 5.2.3.7",
    QT_TRANSLATE_NOOP("Tr", "Table %1 has no EngineeringStatus, which came with version 4.0.3."),
    QT_TRANSLATE_NOOP("Tr", "Alarms raised during engineering work cannot be told from real ones.")};
const FindingKind kScdbUnreadable{CInterface,
                                  "scdb.unreadable",
                                  Error,
                                  "C 5.2.3",
                                  QT_TRANSLATE_NOOP("Tr", "Table %1 cannot be read: %2"),
                                  QT_TRANSLATE_NOOP("Tr", "Ask for the right to read it.")};
const FindingKind kScdbNoSite{
    CInterface,
    "scdb.no-site",
    Error,
    "C 5.2.2",
    QT_TRANSLATE_NOOP("Tr", "Site %1 is not in M_Site."),
    QT_TRANSLATE_NOOP("Tr", "Check the IDs. A new site may not have been entered there yet.")};
const FindingKind kScdbEmpty{
    CInterface,
    "scdb.empty",
    Warning,
    "C 5.2.2",
    QT_TRANSLATE_NOOP("Tr", "M_Site has no rows."),
    QT_TRANSLATE_NOOP("Tr", "The lower SC has not filled this database, or it is another one.")};
const FindingKind kScdbSynnoGap{
    CInterface,
    "scdb.synno-gap",
    Error,
    "C 5.2.3.7",
    QT_TRANSLATE_NOOP("Tr", "%1 numbers are missing from SynNo: %2."),
    QT_TRANSLATE_NOOP(
        "Tr", "Those alarm rows were lost, or deleted early. Sync the alarms, and give the numbers to the vendor.")};
const FindingKind kScdbSynnoPruned{
    CInterface,
    "scdb.synno-pruned",
    Info,
    "C 5.2.2",
    QT_TRANSLATE_NOOP("Tr", "%1 numbers are missing from SynNo among rows older than two days: %2."),
    kPruned};
const FindingKind kScdbSynnoRepeated{
    CInterface,
    "scdb.synno-repeated",
    Error,
    "C 5.2.3.7",
    QT_TRANSLATE_NOOP("Tr", "%1 rows have no SynNo, or one that an earlier row has: %2."),
    QT_TRANSLATE_NOOP("Tr", "The lower SC may have started counting again. Ask its vendor.")};
const FindingKind kScdbEndWithoutStart{
    CInterface,
    "scdb.end-without-start",
    Error,
    "C 5.2.2",
    QT_TRANSLATE_NOOP("Tr", "%1 alarms end without a start: %2."),
    QT_TRANSLATE_NOOP("Tr", "The upper SC never showed them. Ask the vendor why the start is missing.")};
const FindingKind kScdbStartPruned{
    CInterface,
    "scdb.start-pruned",
    Info,
    "C 5.2.2",
    QT_TRANSLATE_NOOP("Tr", "%1 alarms end without a start, and began over two days ago: %2."),
    kPruned};
const FindingKind kScdbOrphans{
    CInterface,
    "scdb.orphans",
    Error,
    "C 5.2.2",
    QT_TRANSLATE_NOOP("Tr", "%1 rows of %2 refer to something that %3 lacks: %4."),
    QT_TRANSLATE_NOOP("Tr", "The upper SC cannot place them. Have the lower SC write its configuration again.")};
const FindingKind kScdbHistoryOrphans{
    CInterface,
    "scdb.history-orphans",
    Warning,
    "C 5.2.2",
    QT_TRANSLATE_NOOP("Tr", "%1 rows of %2 are about something that %3 no longer has: %4."),
    QT_TRANSLATE_NOOP("Tr", "That is right if the point was removed on purpose.")};

}  // namespace fsuscope::finding
