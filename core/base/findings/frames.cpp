#include "core/base/findings/frames.h"

#include "core/base/findings/usual_advice.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

const FindingKind kFrameCutShort{
    Frames,    "frame.cut-short", Error, "", QT_TRANSLATE_NOOP("Tr", "The frame ends after %1 of its %2 bytes."),
    kCheckLine};
const FindingKind kFrameShortContent{
    Frames,
    "frame.short-content",
    Error,
    "Q/GDW 1242 C.3-C.6",
    QT_TRANSLATE_NOOP("Tr", "%1 bytes of content are too few for this packet."),
    QT_TRANSLATE_NOOP("Tr", "Nothing was taken from it. Ask the vendor which edition the device follows.")};
const FindingKind kFrameExtraContent{
    Frames,      "frame.extra-content", Warning, "", QT_TRANSLATE_NOOP("Tr", "%1 bytes follow the last field."),
    kRestWasRead};
const FindingKind kFrameOutOfRange{
    Frames, "frame.out-of-range", Warning, "", QT_TRANSLATE_NOOP("Tr", "%1 is %2, outside %3 to %4."), kRestWasRead};
const FindingKind kFrameBadChoice{
    Frames,      "frame.bad-choice", Warning, "", QT_TRANSLATE_NOOP("Tr", "%1 is 0x%2, which has no meaning."),
    kRestWasRead};
const FindingKind kFrameNotNumber{Frames,
                                  "frame.not-number",
                                  Warning,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "%1 is not a number: %2."),
                                  QT_TRANSLATE_NOOP("Tr", "The sensor may be missing or broken.")};
const FindingKind kFrameBadTime{Frames,
                                "frame.bad-time",
                                Warning,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "%1 is not a time: %2."),
                                QT_TRANSLATE_NOOP("Tr", "Check the controller's clock.")};
const FindingKind kYdtChksum{
    Frames,    "ydt.chksum", Error, "YD/T 1363.3", QT_TRANSLATE_NOOP("Tr", "CHKSUM is %1, and %2 was expected."),
    kCheckLine};
const FindingKind kYdtLchksum{Frames,
                              "ydt.lchksum",
                              Error,
                              "YD/T 1363.3",
                              QT_TRANSLATE_NOOP("Tr", "LENGTH is %1, and with its right LCHKSUM it would be %2."),
                              kCheckLine};
const FindingKind kYdtLength{Frames,
                             "ydt.length",
                             Error,
                             "YD/T 1363.3",
                             QT_TRANSLATE_NOOP("Tr", "LENGTH says that INFO has %1 characters, and it has %2."),
                             kCheckLine};
const FindingKind kYdtShortInfo{
    Frames,
    "ydt.short-info",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 bytes of INFO are too few for this command."),
    QT_TRANSLATE_NOOP("Tr", "The vendor's layout may differ. The fields that are there are shown.")};
const FindingKind kYdtRefused{Frames,
                              "ydt.refused",
                              Warning,
                              "YD/T 1363.3",
                              QT_TRANSLATE_NOOP("Tr", "The device refused, with RTN %1."),
                              QT_TRANSLATE_NOOP("Tr", "The RTN field says why.")};
const FindingKind kYdtPlainText{
    Frames,   "ydt.plain-text", Info, "YD/T 1363.3", QT_TRANSLATE_NOOP("Tr", "INFO is plain text, not hex digits."),
    kHarmless};
const FindingKind kYdtRaw{Frames,
                          "ydt.raw",
                          Info,
                          "",
                          QT_TRANSLATE_NOOP("Tr", "The layout of this INFO is not known, so it stays raw."),
                          QT_TRANSLATE_NOOP("Tr", "The vendor's manual has it.")};
const FindingKind kYdtNoRequest{
    Frames,
    "ydt.no-request",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The request that this answers was not seen."),
    QT_TRANSLATE_NOOP("Tr", "A reply does not say what it answers, so capture both directions.")};
const FindingKind kYdtUnanswered{Frames,
                                 "ydt.unanswered",
                                 Info,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "This request got no reply before the next."),
                                 QT_TRANSLATE_NOOP("Tr", "Check the address, the baud rate and the wiring.")};
const FindingKind kPortUnreachable{
    Frames,
    "port.unreachable",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "There is no connection to %1: %2."),
    QT_TRANSLATE_NOOP("Tr", "We keep trying. Check the cable, the address and the port.")};
const FindingKind kPortUnplugged{Frames,
                                 "port.unplugged",
                                 Error,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "The serial port %1 has gone."),
                                 QT_TRANSLATE_NOOP("Tr", "Plug the adapter in again, and it will be reopened.")};
const FindingKind kPortNoPeer{Frames,
                              "port.no-peer",
                              Error,
                              "",
                              QT_TRANSLATE_NOOP("Tr", "Nothing was sent: the other end is not connected."),
                              QT_TRANSLATE_NOOP("Tr", "Wait for it to call, or check the link.")};
const FindingKind kPortCancelled{Frames,   "port.cancelled", Warning, "", QT_TRANSLATE_NOOP("Tr", "It was cancelled."),
                                 kHarmless};
const FindingKind kYdtExtraReply{
    Frames,
    "ydt.extra-reply",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "More replies came than were asked for: the link repeats or delays them."),
    QT_TRANSLATE_NOOP("Tr", "Look at the serial server's or the FSU's resending.")};

}  // namespace fsuscope::finding
