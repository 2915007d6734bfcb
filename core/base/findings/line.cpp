#include "core/base/findings/line.h"

#include "core/base/findings/usual_advice.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

constexpr const char* kVariant =
    QT_TRANSLATE_NOOP("Tr", "It was read. A master that follows the specification will drop it.");
constexpr const char* kOtherEdition =
    QT_TRANSLATE_NOOP("Tr", "It was read by that edition's tables. A master of the 2014 draft will not understand it.");

const FindingKind kLineCrc{Frames,
                           "line.crc",
                           Error,
                           "Q/GDW 1242 C.7",
                           QT_TRANSLATE_NOOP("Tr", "The CRC is %1, and %2 was expected. No known variant fits."),
                           kCheckLine};
const FindingKind kLineCrcLowFirst{
    Frames,
    "line.crc-low-first",
    Warning,
    "Q/GDW 1242 C.7",
    QT_TRANSLATE_NOOP("Tr", "The CRC is %1, and %2 was expected. It fits when sent low byte first."),
    kVariant};
const FindingKind kLineCrcWithSync{
    Frames,
    "line.crc-with-sync",
    Warning,
    "Q/GDW 1242 C.2.4.1",
    QT_TRANSLATE_NOOP("Tr", "The CRC is %1, and %2 was expected. It fits when it covers the sync too."),
    kVariant};
const FindingKind kLineCrcWithSyncLowFirst{
    Frames,
    "line.crc-with-sync-low-first",
    Warning,
    "Q/GDW 1242 C.2.4.1",
    QT_TRANSLATE_NOOP(
        "Tr", "The CRC is %1, and %2 was expected. It fits when it covers the sync and is sent low byte first."),
    kVariant};
const FindingKind kLineCrcWithoutSync{
    Frames,
    "line.crc-without-sync",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The CRC is %1, and %2 was expected. It fits when it leaves out the sync."),
    kVariant};
const FindingKind kLineCrcWithoutNumber{
    Frames,
    "line.crc-without-number",
    Warning,
    "Q/GDW 1242 C.2.4.1",
    QT_TRANSLATE_NOOP("Tr", "The CRC is %1, and %2 was expected. It fits when it leaves out Frame_No."),
    kVariant};
const FindingKind kLineSyncSwapped{Frames,
                                   "line.sync-swapped",
                                   Warning,
                                   "Q/GDW 1242 C.2.4.2",
                                   QT_TRANSLATE_NOOP("Tr", "The sync is 5A A5, with its bytes swapped."),
                                   kVariant};
const FindingKind kLineTail{Frames,
                            "line.tail",
                            Error,
                            "Q/GDW 1242 C.2.4.1",
                            QT_TRANSLATE_NOOP("Tr", "The frame does not end with 96."),
                            QT_TRANSLATE_NOOP("Tr", "Check that Packet_Length counts the content alone.")};
const FindingKind kLineTooLong{Frames,
                               "line.too-long",
                               Warning,
                               "Q/GDW 1242 C.2.4.1",
                               QT_TRANSLATE_NOOP("Tr", "The content has %1 bytes; the limit is 1417."),
                               kVariant};
const FindingKind kLineEdition2010{
    Frames,       "line.edition-2010", Info, "", QT_TRANSLATE_NOOP("Tr", "This frame is of the 2010 edition."),
    kOtherEdition};
const FindingKind kLineEdition2015{Frames,
                                   "line.edition-2015",
                                   Info,
                                   "",
                                   QT_TRANSLATE_NOOP("Tr", "This frame, of packet type %1, is of the 2015 edition."),
                                   kOtherEdition};
const FindingKind kLineMaybe2015{
    Frames,
    "line.maybe-2015",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The content does not fit our packet %1, so this frame is probably of the 2015 edition."),
    kOtherEdition};
const FindingKind kLineUnknownPacket{Frames,
                                     "line.unknown-packet",
                                     Warning,
                                     "Q/GDW 1242 C8-2",
                                     QT_TRANSLATE_NOOP("Tr", "Packet type %1 is in no edition that we know."),
                                     QT_TRANSLATE_NOOP("Tr", "Its content stays raw. Ask the vendor what it is.")};
const FindingKind kLineFrameType{Frames,
                                 "line.frame-type",
                                 Warning,
                                 "Q/GDW 1242 C8-1",
                                 QT_TRANSLATE_NOOP("Tr", "Frame type %1 does not go with packet type %2."),
                                 kRestWasRead};
const FindingKind kLineClockUnset{Frames,
                                  "line.clock-unset",
                                  Info,
                                  "Q/GDW 1242 C.2.5",
                                  QT_TRANSLATE_NOOP("Tr", "The device's clock is not set."),
                                  QT_TRANSLATE_NOOP("Tr", "Its values are placed at the time when they came.")};
const FindingKind kLineHumidityTenths{Frames,
                                      "line.humidity-tenths",
                                      Info,
                                      "",
                                      QT_TRANSLATE_NOOP("Tr", "%1 is %2, and this device gives humidity in tenths."),
                                      QT_TRANSLATE_NOOP("Tr", "Its sample is divided by ten.")};
const FindingKind kLineOtherKind{Frames,
                                 "line.other-kind",
                                 Warning,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "The device answered for another %1 than was asked for."),
                                 QT_TRANSLATE_NOOP("Tr", "Nothing was taken from the reply. Ask again.")};
const FindingKind kLineFailed{Frames,
                              "line.failed",
                              Warning,
                              "",
                              QT_TRANSLATE_NOOP("Tr", "The reply says that it failed."),
                              QT_TRANSLATE_NOOP("Tr", "Look at the frame that it answers.")};
const FindingKind kLineResent{Frames,
                              "line.resent",
                              Info,
                              "Q/GDW 1242 C.2.6",
                              QT_TRANSLATE_NOOP("Tr", "It repeats message %1."),
                              QT_TRANSLATE_NOOP("Tr", "The sender may have missed the reply.")};
const FindingKind kLineReplyNumber{
    Frames,
    "line.reply-number",
    Info,
    "Q/GDW 1242 C.2.4.1",
    QT_TRANSLATE_NOOP("Tr", "The reply has Frame_No %1, and the request before it had %2."),
    QT_TRANSLATE_NOOP("Tr", "They are shown as a pair. The device may not take them for one.")};
const FindingKind kLinePieceNumber{Frames,
                                   "line.piece-number",
                                   Warning,
                                   "",
                                   QT_TRANSLATE_NOOP("Tr", "There is no piece %1 among %2."),
                                   QT_TRANSLATE_NOOP("Tr", "It was left out.")};
const FindingKind kLinePiecesMissing{
    Frames,
    "line.pieces-missing",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "Of the %2 pieces from %3, these are missing: %1."),
    QT_TRANSLATE_NOOP("Tr", "What came is shown. A master should ask for the rest again.")};
const FindingKind kLinePiecesRepeated{
    Frames,
    "line.pieces-repeated",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "Of the %2 pieces from %3, these came more than once: %1."),
    QT_TRANSLATE_NOOP("Tr", "Each was used once.")};
const FindingKind kLinePiecesLate{Frames,
                                  "line.pieces-late",
                                  Info,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "Of the %2 pieces from %3, these came out of order: %1."),
                                  QT_TRANSLATE_NOOP("Tr", "They were put in their places.")};
const FindingKind kLineNoReply{
    Frames,
    "line.no-reply",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "Device %1 did not answer."),
    QT_TRANSLATE_NOOP("Tr", "It may be asleep: ask just after its heartbeat. A setting may still have been taken.")};
const FindingKind kLineNotHeard{Frames,
                                "line.not-heard",
                                Error,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "Nothing was sent: device %1 has not been heard."),
                                QT_TRANSLATE_NOOP("Tr", "Wait for its heartbeat.")};
const FindingKind kLineBadCommand{Frames,
                                  "line.bad-command",
                                  Error,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "Nothing was sent: the command does not fit a frame. %1"),
                                  QT_TRANSLATE_NOOP("Tr", "Mend the value.")};
const FindingKind kLineMayLoseContact{
    Frames,
    "line.may-lose-contact",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "With a wrong address or ID, the device can no longer be reached from here."),
    QT_TRANSLATE_NOOP("Tr", "Somebody would then have to climb the tower.")};

}  // namespace fsuscope::finding
