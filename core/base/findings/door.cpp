#include "core/base/findings/door.h"

#include "core/base/findings/usual_advice.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

const FindingKind kTunnelXor{
    Frames,    "tunnel.xor", Error, "4.5 A.2", QT_TRANSLATE_NOOP("Tr", "P_verify is %1, and %2 was expected."),
    kCheckLine};
const FindingKind kTunnelLength{Frames,
                                "tunnel.length",
                                Error,
                                "4.5 A.2",
                                QT_TRANSLATE_NOOP("Tr", "%1 says %2 bytes, and there are %3."),
                                QT_TRANSLATE_NOOP("Tr", "Lengths count the bytes before they are escaped.")};
const FindingKind kTunnelEscape{Frames,
                                "tunnel.escape",
                                Error,
                                "4.5 A.3",
                                QT_TRANSLATE_NOOP("Tr", "FD is not followed by 00, 01 or 02."),
                                QT_TRANSLATE_NOOP("Tr", "The sender must escape FD too.")};
const FindingKind kTunnelMisaligned{
    Frames,
    "tunnel.misaligned",
    Error,
    "4.5 A.2",
    QT_TRANSLATE_NOOP("Tr", "The two addresses take %1 bytes instead of %2, so all that follows is out of place."),
    QT_TRANSLATE_NOOP("Tr", "An FSU will not take this frame. The FSUID is 20 bytes, and the SC's address 8.")};
const FindingKind kTunnelCutShort{
    Frames,
    "tunnel.cut-short",
    Error,
    "4.5 A.2",
    QT_TRANSLATE_NOOP("Tr", "The tunnel frame is cut short."),
    QT_TRANSLATE_NOOP("Tr", "Look for lost bytes, or for an FF or FE that was not escaped.")};
const FindingKind kTunnelCommand{Frames,
                                 "tunnel.command",
                                 Warning,
                                 "4.5 A.2",
                                 QT_TRANSLATE_NOOP("Tr", "RtnFlag %1 with command %2 is not defined."),
                                 kRestWasRead};
const FindingKind kTunnelHighFirst{Frames,
                                   "tunnel.high-first",
                                   Info,
                                   "4.5 A.2",
                                   QT_TRANSLATE_NOOP("Tr", "Its two-byte fields are high byte first."),
                                   QT_TRANSLATE_NOOP("Tr", "Most units send the low byte first. Both are read.")};
const FindingKind kTunnelUnknownPayload{
    Frames,
    "tunnel.unknown-payload",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The payload is not YD/T 1363.3, Modbus or DL/T 645, and stays raw."),
    QT_TRANSLATE_NOOP("Tr", "Some door controllers have a framing of their own. Ask the vendor for it.")};
const FindingKind kTunnelReassembled{
    Frames,
    "tunnel.reassembled",
    Info,
    "4.5 A.2",
    QT_TRANSLATE_NOOP("Tr", "This frame was taken from the payloads of the tunnel frames before it."),
    kHarmless};
const FindingKind kDoorTunnelLost{
    Frames,
    "door.tunnel-lost",
    Error,
    "4.5 A.2.2",
    QT_TRANSLATE_NOOP("Tr", "The tunnel of FSU %1 is lost: no heartbeat has come for 360 s."),
    QT_TRANSLATE_NOOP("Tr", "Check the network, and the FSU's passthrough settings.")};
const FindingKind kDoorOtherUnit{Frames,
                                 "door.other-unit",
                                 Warning,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "FSU %1 has called too. We talk only to %2."),
                                 QT_TRANSLATE_NOOP("Tr", "To talk to it, close the link and type its FSUID.")};
const FindingKind kDoorIsTunnel{Frames,
                                "door.is-tunnel",
                                Warning,
                                "4.5 A.2",
                                QT_TRANSLATE_NOOP("Tr", "The other end sends tunnel frames, and we send bare ones."),
                                QT_TRANSLATE_NOOP("Tr", "Open the link again, through the FSU's tunnel.")};
const FindingKind kDoorNoReply{Frames,
                               "door.no-reply",
                               Error,
                               "",
                               QT_TRANSLATE_NOOP("Tr", "The controller did not answer."),
                               QT_TRANSLATE_NOOP("Tr", "Check the address, the baud rate and the wiring.")};
const FindingKind kDoorOutcomeUnknown{
    Frames,
    "door.outcome-unknown",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The command was sent, and no sound answer came. It may have been carried out."),
    QT_TRANSLATE_NOOP("Tr", "It is not sent again. Look at the door, or read its records, before you repeat it.")};
const FindingKind kDoorNoPermission{
    Frames,
    "door.no-permission",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The controller refused: it has given no permission, or that has lapsed."),
    QT_TRANSLATE_NOOP("Tr", "Get permission with its password first.")};
const FindingKind kDoorWrongPassword{Frames,
                                     "door.wrong-password",
                                     Error,
                                     "",
                                     QT_TRANSLATE_NOOP("Tr", "The controller refused the password."),
                                     QT_TRANSLATE_NOOP("Tr", "It is ten hex digits, and not the FSU's.")};
const FindingKind kDoorRecordsMissing{
    Frames,
    "door.records-missing",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The controller refused the record at position %2, so %1 older ones were not read."),
    QT_TRANSLATE_NOOP("Tr", "Read them again.")};
const FindingKind kDoorUsersMissing{Frames,
                                    "door.users-missing",
                                    Warning,
                                    "",
                                    QT_TRANSLATE_NOOP("Tr", "The controller did not give the last %1 of its users."),
                                    QT_TRANSLATE_NOOP("Tr", "Those before them are shown.")};
const FindingKind kDoorReplyUnclear{
    Frames,
    "door.reply-unclear",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The link repeats or delays replies, and this one may be an earlier request's."),
    QT_TRANSLATE_NOOP("Tr", "Look at the door, or read its records, before you repeat it.")};
const FindingKind kDoorWhichPort{
    Frames,
    "door.which-port",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The FSU sends heartbeats for several ports (%1), so nothing was sent."),
    QT_TRANSLATE_NOOP("Tr", "Give the door's sub-device address.")};
const FindingKind kDoorUncheckedBytes{
    Frames,
    "door.unchecked-bytes",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "This is not a plain read. It cannot be checked beforehand, or undone."),
    QT_TRANSLATE_NOOP("Tr", "Read them over once more.")};
const FindingKind kDoorHarmfulBytes{
    Frames,
    "door.harmful-bytes",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr",
                      "This deletes, changes a password, or switches or sets live equipment. It cannot be undone."),
    QT_TRANSLATE_NOOP("Tr", "Check the bytes against the device's manual.")};

}  // namespace fsuscope::finding
