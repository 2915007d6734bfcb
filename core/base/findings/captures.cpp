#include "core/base/findings/captures.h"

#include "core/base/findings/usual_advice.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

const FindingKind kCaptureSkipped{Frames,
                                  "capture.skipped",
                                  Warning,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "%1 bytes are in an unknown protocol, and were skipped: %2"),
                                  QT_TRANSLATE_NOOP("Tr",
                                                    "Ask the vendor which protocol the device speaks. They may also be "
                                                    "the rest of a frame whose start was missed.")};
const FindingKind kCaptureLookalike{
    Frames,
    "capture.lookalike",
    Warning,
    "Q/GDW 1242 C.2.4",
    QT_TRANSLATE_NOOP("Tr", "%1 bytes start with the 5AA5 sync, but are no line-monitor frame: %2"),
    QT_TRANSLATE_NOOP("Tr", "It is another protocol with the same sync, or a frame whose header is damaged.")};
const FindingKind kCaptureOddDigits{
    Frames,
    "capture.odd-digits",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The hex of line %1 has an odd number of digits."),
    QT_TRANSLATE_NOOP("Tr", "A digit was lost in copying. The one left over was dropped.")};
const FindingKind kCaptureReformatted{
    Frames,
    "capture.reformatted",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The body is not as long as its head says, so the text was changed when it was saved."),
    QT_TRANSLATE_NOOP("Tr", "The XML was read, and its length put right. Its token cannot be checked.")};
const FindingKind kCaptureCutShort{
    Frames,
    "capture.cut-short",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The capture is cut short, at packet %1."),
    QT_TRANSLATE_NOOP("Tr", "All before that was read. Stop the capture before copying its file.")};
const FindingKind kCaptureDamaged{
    Frames,
    "capture.damaged",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The capture is damaged after packet %1."),
    QT_TRANSLATE_NOOP("Tr", "All before that was read. Copy the file again, in binary mode.")};
const FindingKind kCaptureLinkType{
    Frames,
    "capture.link-type",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "Packets of link type %1 cannot be read, and were left out."),
    QT_TRANSLATE_NOOP("Tr", "Capture on an Ethernet interface, or on \"any\".")};
const FindingKind kCaptureGap{
    Frames,
    "capture.gap",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 bytes from %2 are missing from the capture, at packet %3."),
    QT_TRANSLATE_NOOP("Tr", "Reading goes on at the next frame. Capture whole packets, with tcpdump -s 0.")};
const FindingKind kCaptureFragmentsLost{
    Frames,
    "capture.fragments-lost",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 IP packets lack a fragment, and were left out."),
    QT_TRANSLATE_NOOP("Tr", "A capture filter on a port drops all fragments but the first.")};
const FindingKind kCaptureResent{Frames,
                                 "capture.resent",
                                 Info,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "%1 TCP segments were sent again."),
                                 QT_TRANSLATE_NOOP("Tr", "Each was read once. Many of them point to a poor link.")};
const FindingKind kCaptureEncrypted{
    Frames,
    "capture.encrypted",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The connection between %1 and %2 is encrypted with %3, and cannot be read."),
    QT_TRANSLATE_NOOP("Tr", "Switch the unit to plain HTTP for the capture, or let it report to FSU Scope.")};
const FindingKind kCaptureOtherTraffic{
    Frames,
    "capture.other-traffic",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 conversations (%2) are in none of our protocols, and were left out."),
    kHarmless};
const FindingKind kCaptureNothing{Frames,
                                  "capture.nothing",
                                  Warning,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "The capture holds no message that can be read."),
                                  QT_TRANSLATE_NOOP("Tr",
                                                    "Any findings before this one say what it does hold. If there are "
                                                    "none, capture where the unit's traffic passes.")};
const FindingKind kCaptureSeveralUnits{
    Frames,
    "capture.several-units",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "It holds several units. The first is %1, and the others are: %2"),
    QT_TRANSLATE_NOOP("Tr", "Choose a unit at the top of the window, or with --id.")};
const FindingKind kLoginMismatch{Frames,
                                 "login.mismatch",
                                 Error,
                                 "4.5 §5.5.1",
                                 QT_TRANSLATE_NOOP("Tr", "This LOGIN was not made with the password given."),
                                 QT_TRANSLATE_NOOP("Tr", "Check the password.")};
const FindingKind kTokenMismatch{
    Frames,
    "token.mismatch",
    Error,
    "4.5 §4.2",
    QT_TRANSLATE_NOOP("Tr", "The token of %1 was not made with the password given."),
    QT_TRANSLATE_NOOP("Tr", "Check the password, and that nothing on the way changes the body.")};

}  // namespace fsuscope::finding
