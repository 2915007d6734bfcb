#include "core/capture/packets/findings.h"

namespace fsuscope::finding {

const FindingKind kCaptureEncryptedPackets{
    Chapter::Frames,
    "capture.encrypted-packets",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 packets are encrypted with %2, and cannot be read. The first went from %3 to %4."),
    QT_TRANSLATE_NOOP("Tr", "Capture inside the VPN: on its own interface, such as ppp0, or behind its gateway.")};
const FindingKind kCaptureUnknownPackets{
    Chapter::Frames,
    "capture.unknown-packets",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 packets (%2) are of a kind that we do not understand, and were left out."),
    QT_TRANSLATE_NOOP("Tr", "If the unit's traffic is inside them, capture where it has left that tunnel.")};
const FindingKind kCaptureNestedTooDeep{
    Chapter::Frames,
    "capture.nested-too-deep",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 packets have more than %2 headers inside one another, and were left out."),
    QT_TRANSLATE_NOOP("Tr", "Look for a routing loop through a tunnel.")};

}  // namespace fsuscope::finding
