#include "core/base/findings/http.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

const FindingKind kHttpBareLf{BInterface,
                              "http.bare-lf",
                              Warning,
                              "RFC 9112 2.2",
                              QT_TRANSLATE_NOOP("Tr", "HTTP lines end in a bare LF."),
                              QT_TRANSLATE_NOOP("Tr", "It was read. Ask the vendor to end lines with CR LF.")};
const FindingKind kHttpNoReason{BInterface,
                                "http.no-reason",
                                Info,
                                "RFC 9112 4",
                                QT_TRANSLATE_NOOP("Tr", "The HTTP status line stops after its code."),
                                QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kHttpMalformed{
    BInterface,
    "http.malformed",
    Error,
    "RFC 9112",
    QT_TRANSLATE_NOOP("Tr", "This is not valid HTTP: %1."),
    QT_TRANSLATE_NOOP("Tr", "Check that the port is the B interface's, and whether it uses HTTP or HTTPS.")};
const FindingKind kHttpHeadTooLarge{
    BInterface,
    "http.head-too-large",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The HTTP head is larger than %1 bytes, so it was refused."),
    QT_TRANSLATE_NOOP("Tr", "Check what is sending to this port.")};
const FindingKind kHttpBodyTooLarge{
    BInterface,
    "http.body-too-large",
    Error,
    "4.5 §5.1",
    QT_TRANSLATE_NOOP("Tr", "The HTTP body is larger than %1 bytes, so it was refused."),
    QT_TRANSLATE_NOOP("Tr", "The sender must split its data into messages of 1 MB or less.")};
const FindingKind kHttpNoLength{
    BInterface,
    "http.no-length",
    Error,
    "RFC 9112 6.3",
    QT_TRANSLATE_NOOP("Tr", "The request has no Content-Length, so its body cannot be read."),
    QT_TRANSLATE_NOOP("Tr", "Ask the vendor to send Content-Length.")};
const FindingKind kHttpTruncated{BInterface,
                                 "http.truncated",
                                 Warning,
                                 "RFC 9112 8",
                                 QT_TRANSLATE_NOOP("Tr", "The connection ended before the message was complete."),
                                 QT_TRANSLATE_NOOP("Tr", "Check the cable, and whether the unit restarted.")};
const FindingKind kHttpStatus{BInterface,
                              "http.status",
                              Error,
                              "",
                              QT_TRANSLATE_NOOP("Tr", "The answer was HTTP %1."),
                              QT_TRANSLATE_NOOP("Tr", "Check the port and path of the unit's service.")};
const FindingKind kHttpContentEncoding{
    BInterface,
    "http.content-encoding",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The body is compressed with %1, which FSU Scope could not unpack."),
    QT_TRANSLATE_NOOP("Tr", "The message may well be sound. Set the sender to gzip, or to no compression.")};
const FindingKind kLinkUnreachable{
    BInterface,
    "link.unreachable",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "Cannot connect to %1: %2."),
    QT_TRANSLATE_NOOP("Tr", "Check the cable, this computer's address, and the unit's address and port.")};
const FindingKind kLinkTimeout{BInterface,
                               "link.timeout",
                               Error,
                               "4.5 §5.1",
                               QT_TRANSLATE_NOOP("Tr", "%1 did not answer within %2 s."),
                               QT_TRANSLATE_NOOP("Tr", "The unit may be busy with another SC, or restarting.")};
const FindingKind kLinkClosed{
    BInterface,
    "link.closed",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 closed the connection without a reply."),
    QT_TRANSLATE_NOOP("Tr", "Check whether it uses HTTP or HTTPS, and that this computer is on its white list.")};
const FindingKind kLinkTls{
    BInterface,
    "link.tls",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "TLS with %1 failed: %2."),
    QT_TRANSLATE_NOOP(
        "Tr", "Check whether it uses HTTP or HTTPS. Old firmware may need old TLS allowed (--old-algorithms).")};
const FindingKind kTlsPinned{
    BInterface,
    "tls.pinned",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit's certificate was seen for the first time, and is now pinned: %1"),
    QT_TRANSLATE_NOOP("Tr", "From now on, a different one is refused.")};
const FindingKind kTlsChanged{
    BInterface,
    "tls.changed",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The certificate of unit %1 has changed, so nothing was sent. It was %2 and is now %3."),
    QT_TRANSLATE_NOOP("Tr", "Go on only if the unit was replaced or reinstalled.")};
const FindingKind kTlsUnusable{BInterface,
                               "tls.unusable",
                               Error,
                               "",
                               QT_TRANSLATE_NOOP("Tr", "HTTPS cannot be used. %1"),
                               QT_TRANSLATE_NOOP("Tr", "Mend the file, then connect again.")};
const FindingKind kLinkNoUnit{BInterface,
                              "link.no-unit",
                              Error,
                              "",
                              QT_TRANSLATE_NOOP("Tr", "Nothing was sent: the unit has not been reached yet."),
                              QT_TRANSLATE_NOOP("Tr", "Wait until it is online.")};

}  // namespace fsuscope::finding
