#include "core/protocol/http/link_findings.h"

namespace fsuscope::finding {

const FindingKind kLinkRefused{
    Chapter::BInterface,
    "link.refused",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 refused the connection (unit %2)."),
    QT_TRANSLATE_NOOP(
        "Tr", "The unit is on the network, but its program is not listening. It may be starting, or have crashed.")};
const FindingKind kLinkNoContact{
    Chapter::BInterface,
    "link.no-contact",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "Nothing came back from %1 (unit %2): the call was never answered."),
    QT_TRANSLATE_NOOP("Tr", "Check the unit's power, and the network between it and the SC.")};
const FindingKind kLinkReset{
    Chapter::BInterface,
    "link.reset",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 reset the connection without a reply."),
    QT_TRANSLATE_NOOP("Tr", "The unit's program may have crashed on the request, or a firewall cut the connection.")};
const FindingKind kScLinkRefused{
    Chapter::BInterface,
    "sc-link.refused",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The SC at %1 refused a connection from unit %2."),
    QT_TRANSLATE_NOOP("Tr", "Check that the SC's service is running, and that the unit has its right port.")};
const FindingKind kScLinkNoContact{
    Chapter::BInterface,
    "sc-link.no-contact",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "Nothing came back from the SC at %1 when unit %2 called."),
    QT_TRANSLATE_NOOP("Tr", "Check the SC's server, and the network between it and the unit.")};
const FindingKind kScLinkReset{Chapter::BInterface,
                               "sc-link.reset",
                               Severity::Error,
                               "",
                               QT_TRANSLATE_NOOP("Tr", "The SC at %1 reset the connection without a reply."),
                               QT_TRANSLATE_NOOP("Tr", "Look in the SC's log at that time.")};
const FindingKind kScLinkClosed{Chapter::BInterface,
                                "sc-link.closed",
                                Severity::Error,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "The SC at %1 closed the connection without a reply."),
                                QT_TRANSLATE_NOOP("Tr", "Look in the SC's log at that time.")};
const FindingKind kScLinkTimeout{Chapter::BInterface,
                                 "sc-link.timeout",
                                 Severity::Error,
                                 "4.5 §5.1",
                                 QT_TRANSLATE_NOOP("Tr", "The SC at %1 did not answer within %2 s."),
                                 QT_TRANSLATE_NOOP("Tr", "Look in the SC's log at that time.")};
const FindingKind kTcpResent{Chapter::BInterface,
                             "tcp.resent",
                             Severity::Info,
                             "",
                             QT_TRANSLATE_NOOP("Tr", "TCP had to send a part of this call to %1 again."),
                             QT_TRANSLATE_NOOP("Tr", "If that is frequent, the network is losing packets.")};
const FindingKind kCaptureReplyMissed{
    Chapter::BInterface,
    "capture.reply-missed",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 replied, but the capture missed the reply."),
    QT_TRANSLATE_NOOP("Tr", "The capture dropped packets. Capture with a narrower filter, or a larger buffer.")};

}  // namespace fsuscope::finding
