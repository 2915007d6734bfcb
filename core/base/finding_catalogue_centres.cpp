#include "core/base/finding.h"

namespace fsuscope {
namespace {

using enum Severity;

constexpr const char* kHarmless = QT_TRANSLATE_NOOP("Tr", "There is nothing to do.");
constexpr const char* kLeftOpen =
    QT_TRANSLATE_NOOP("Tr", "The specification leaves this open. Both ends must agree on it.");
constexpr const char* kTellVendor =
    QT_TRANSLATE_NOOP("Tr", "The upper SC will fail on it. Tell the lower SC's vendor.");
constexpr const char* kPruned = QT_TRANSLATE_NOOP("Tr", "The upper SC deletes such rows, so this is expected.");

constexpr FindingKind kCatalogue[] = {
    {"cint.crc", Error, "C 5.1.2",
     QT_TRANSLATE_NOOP("Tr", "The CRC is %1, and holds by no known variant. CRC-16/MODBUS gives %2."),
     QT_TRANSLATE_NOOP("Tr",
                       "Nothing was taken from it. Look for a slip in copying, or ask the vendor which CRC it uses.")},
    {"cint.crc-arc", Info, "C 5.1.2",
     QT_TRANSLATE_NOOP("Tr", "The sender's CRC is CRC-16/ARC, not the usual CRC-16/MODBUS."), kLeftOpen},
    {"cint.crc-zero", Warning, "C 5.1.2",
     QT_TRANSLATE_NOOP("Tr", "The sender's CRC is always 0000, so damage would go unnoticed."), kLeftOpen},
    {"cint.length", Error, "C 5.1.2",
     QT_TRANSLATE_NOOP("Tr", "The frame's Length is %1. It must be from 18 bytes to 64 KB."),
     QT_TRANSLATE_NOOP("Tr", "It was refused. The sender must split a long list over several frames.")},
    {"cint.edition-3-5-1", Warning, "C 6", QT_TRANSLATE_NOOP("Tr", "This frame is of version 3.5.1, not 4.0."),
     QT_TRANSLATE_NOOP("Tr", "Only its header is read, since its records differ. Ask for the SC's 4.0 interface.")},
    {"cint.unknown-message", Warning, "C 5.1.9", QT_TRANSLATE_NOOP("Tr", "Version 4.0 has no message %1."),
     QT_TRANSLATE_NOOP("Tr", "It may be of version 3.5.1, or the vendor's own.")},
    {"cint.padded", Info, "C 5.1.2", QT_TRANSLATE_NOOP("Tr", "%1 bytes of padding come before the CRC."), kHarmless},
    {"cint.utf8", Info, "C 5.1.6", QT_TRANSLATE_NOOP("Tr", "The sender's text is UTF-8, not the usual GBK."),
     kLeftOpen},
    {"cint.text-damaged", Warning, "C 5.1.6", QT_TRANSLATE_NOOP("Tr", "%1 is not whole %2 text."),
     QT_TRANSLATE_NOOP("Tr", "The rest was read. The sender may cut a character in two to fit the field.")},
    {"cint.alarm-197", Info, "C 5.1.8",
     QT_TRANSLATE_NOOP("Tr", "Each alarm has 197 bytes, with an NMAlarmID, where the specification has 177."),
     QT_TRANSLATE_NOOP("Tr", "It was read. An SC that follows the specification will misread it.")},
    {"cint.counted-ids", Info, "C 5.1.10.2",
     QT_TRANSLATE_NOOP("Tr", "A count comes before the IDs, where the specification has none."),
     QT_TRANSLATE_NOOP("Tr", "It was read. An SC that follows the specification will misread it.")},
    {"cint.bad-time", Warning, "C 5.1.8", QT_TRANSLATE_NOOP("Tr", "%1 is not a date and time."),
     QT_TRANSLATE_NOOP("Tr", "The time of its arrival is used instead.")},
    {"cint.type-unknown", Info, "C 5.1.8",
     QT_TRANSLATE_NOOP("Tr", "The type of %1 is not known: it is %2 as a float, or %3 as an integer."),
     QT_TRANSLATE_NOOP("Tr", "The likelier is used. The intermediate database's M_Signal has the types.")},
    {"cint.value-type", Warning, "C 5.1.8",
     QT_TRANSLATE_NOOP("Tr", "%1 is not sent as its type requires: it is %2 as a float, or %3 as an integer."),
     QT_TRANSLATE_NOOP("Tr", "The likelier is used. DI and DO are integers, and AI and AO are floats.")},
    {"cint.login-refused", Error, "C 5.1.10.1", QT_TRANSLATE_NOOP("Tr", "The lower SC refused the login of %1."),
     QT_TRANSLATE_NOOP(
         "Tr", "Check the user name and the password. We do not try again, so that the account is not locked.")},
    {"cint.login-unanswered", Error, "C 5.1.10.1",
     QT_TRANSLATE_NOOP("Tr", "%1 took our connection three times, and never answered LOGIN."),
     QT_TRANSLATE_NOOP(
         "Tr", "Check that this is the C interface's port, and that this computer's address is allowed there.")},
    {"cint.no-reply", Error, "C 5.1.10", QT_TRANSLATE_NOOP("Tr", "No usable answer to %1 came from the lower SC."),
     QT_TRANSLATE_NOOP("Tr", "Look at the frames, and at the link.")},

    {"cint.write-unanswered", Error, "C 5.1.10", QT_TRANSLATE_NOOP("Tr", "The lower SC did not answer %1."),
     QT_TRANSLATE_NOOP("Tr", "It may still have been carried out. A write is never sent again.")},
    {"cint.type-differs", Warning, "C 5.1.8", QT_TRANSLATE_NOOP("Tr", "%1 is known as %2, and would be written as %3."),
     QT_TRANSLATE_NOOP("Tr", "A float and an integer have different bytes, so the wrong type sends a wrong value.")},
    {"cint.read-back-cut", Info, "C 5.1.10.4",
     QT_TRANSLATE_NOOP("Tr", "The lower SC took it, but the link ended or fell silent before it was read back."),
     QT_TRANSLATE_NOOP("Tr", "Check it at the device.")},
    {"cint.not-sent", Error, "C 5.1.6", QT_TRANSLATE_NOOP("Tr", "Nothing was sent: %1"),
     QT_TRANSLATE_NOOP("Tr", "Shorten it.")},
    {"cint.failed", Error, "C 5.1.7", QT_TRANSLATE_NOOP("Tr", "The lower SC answered %1 with FAILURE."),
     QT_TRANSLATE_NOOP("Tr", "Check the user's rights, the IDs, and the lower SC's own log.")},
    {"cint.unknown-ids", Warning, "C 5.1.10.2", QT_TRANSLATE_NOOP("Tr", "The lower SC does not know %1."),
     QT_TRANSLATE_NOOP("Tr", "Check the IDs. A new site may not have been entered there yet.")},
    {"cint.other-point", Error, "C 5.1.10.4", QT_TRANSLATE_NOOP("Tr", "The answer is about another point, %1."),
     QT_TRANSLATE_NOOP("Tr", "Look at both points before sending anything more.")},
    {"cint.read-only", Error, "C 5.1.7", QT_TRANSLATE_NOOP("Tr", "Nothing was sent: %1 may only read."),
     QT_TRANSLATE_NOOP("Tr", "Log in as a user with write rights.")},
    {"cint.not-read-back", Info, "C 5.1.10.4",
     QT_TRANSLATE_NOOP("Tr", "The lower SC took it, and gives no value for the point."),
     QT_TRANSLATE_NOOP("Tr", "Check it at the device.")},
    {"cint.alarms-missed", Warning, "C 5.1.5.3",
     QT_TRANSLATE_NOOP("Tr", "The link to the lower SC was down. Alarms that began or ended meanwhile were not sent."),
     QT_TRANSLATE_NOOP("Tr", "Read them in the intermediate database.")},
    {"cint.changes-password", Warning, "C 5.1.10.5",
     QT_TRANSLATE_NOOP("Tr", "Any upper SC that logs in as %1 needs the new password, or it is shut out."),
     QT_TRANSLATE_NOOP("Tr", "Tell its operators first.")},
    {"cint.sets-clock", Warning, "C 5.1.10.7",
     QT_TRANSLATE_NOOP("Tr", "This sets the lower SC's clock from this computer's, for all its sites."),
     QT_TRANSLATE_NOOP("Tr", "Check this computer's clock and zone first.")},
    {"cint.rewrites-alarms", Warning, "C 5.2.2",
     QT_TRANSLATE_NOOP("Tr",
                       "The lower SC empties its D_ActiveAlarm table, and fills it with the alarms that stand now."),
     QT_TRANSLATE_NOOP("Tr", "Rows that the real upper SC has not fetched yet are lost. Tell its operators first.")},
    {"scdb.table-missing", Error, "C 5.2.3", QT_TRANSLATE_NOOP("Tr", "Table %1 is missing."), kTellVendor},
    {"scdb.columns-missing", Error, "C 5.2.3", QT_TRANSLATE_NOOP("Tr", "Table %1 lacks these columns: %2."),
     kTellVendor},
    {"scdb.no-engineering-status", Info, "C 5.2.3.7",
     QT_TRANSLATE_NOOP("Tr", "Table %1 has no EngineeringStatus, which came with version 4.0.3."),
     QT_TRANSLATE_NOOP("Tr", "Alarms raised during engineering work cannot be told from real ones.")},
    {"scdb.unreadable", Error, "C 5.2.3", QT_TRANSLATE_NOOP("Tr", "Table %1 cannot be read: %2"),
     QT_TRANSLATE_NOOP("Tr", "Ask for the right to read it.")},
    {"scdb.no-site", Error, "C 5.2.2", QT_TRANSLATE_NOOP("Tr", "Site %1 is not in M_Site."),
     QT_TRANSLATE_NOOP("Tr", "Check the IDs. A new site may not have been entered there yet.")},
    {"scdb.empty", Warning, "C 5.2.2", QT_TRANSLATE_NOOP("Tr", "M_Site has no rows."),
     QT_TRANSLATE_NOOP("Tr", "The lower SC has not filled this database, or it is another one.")},
    {"scdb.synno-gap", Error, "C 5.2.3.7", QT_TRANSLATE_NOOP("Tr", "%1 numbers are missing from SynNo: %2."),
     QT_TRANSLATE_NOOP(
         "Tr", "Those alarm rows were lost, or deleted early. Sync the alarms, and give the numbers to the vendor.")},
    {"scdb.synno-pruned", Info, "C 5.2.2",
     QT_TRANSLATE_NOOP("Tr", "%1 numbers are missing from SynNo among rows older than two days: %2."), kPruned},
    {"scdb.synno-repeated", Error, "C 5.2.3.7",
     QT_TRANSLATE_NOOP("Tr", "%1 rows have no SynNo, or one that an earlier row has: %2."),
     QT_TRANSLATE_NOOP("Tr", "The lower SC may have started counting again. Ask its vendor.")},
    {"scdb.end-without-start", Error, "C 5.2.2", QT_TRANSLATE_NOOP("Tr", "%1 alarms end without a start: %2."),
     QT_TRANSLATE_NOOP("Tr", "The upper SC never showed them. Ask the vendor why the start is missing.")},
    {"scdb.start-pruned", Info, "C 5.2.2",
     QT_TRANSLATE_NOOP("Tr", "%1 alarms end without a start, and began over two days ago: %2."), kPruned},
    {"scdb.orphans", Error, "C 5.2.2", QT_TRANSLATE_NOOP("Tr", "%1 rows of %2 refer to something that %3 lacks: %4."),
     QT_TRANSLATE_NOOP("Tr", "The upper SC cannot place them. Have the lower SC write its configuration again.")},
    {"scdb.history-orphans", Warning, "C 5.2.2",
     QT_TRANSLATE_NOOP("Tr", "%1 rows of %2 are about something that %3 no longer has: %4."),
     QT_TRANSLATE_NOOP("Tr", "That is right if the point was removed on purpose.")},
};

}  // namespace

std::span<const FindingKind> centreFindings() {
    return kCatalogue;
}

}  // namespace fsuscope
