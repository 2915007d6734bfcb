#include "core/protocol/http/findings.h"

namespace fsuscope::finding {

const FindingKind kHttpLooseHead{
    Chapter::BInterface,
    "http.loose-head",
    Severity::Warning,
    "RFC 9112 §4, §5",
    QT_TRANSLATE_NOOP("Tr", "A line of the HTTP head has a stray character, such as a space before its colon."),
    QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kHttpLooseChunk{Chapter::BInterface,
                                  "http.loose-chunk",
                                  Severity::Warning,
                                  "RFC 9112 §7.1",
                                  QT_TRANSLATE_NOOP("Tr", "A chunk's size is followed by a space or other text."),
                                  QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kHttpTwoLengths{
    Chapter::BInterface,
    "http.two-lengths",
    Severity::Warning,
    "RFC 9112 §6.3",
    QT_TRANSLATE_NOOP("Tr", "The HTTP head has Content-Length twice, or together with chunks."),
    QT_TRANSLATE_NOOP("Tr", "The chunks count, or else a reply's last length. A strict SC may not accept it.")};
const FindingKind kHttpPacked{
    Chapter::BInterface,
    "http.packed",
    Severity::Info,
    "RFC 9110 §8.4",
    QT_TRANSLATE_NOOP("Tr", "The body came compressed with %1, in %2 bytes."),
    QT_TRANSLATE_NOOP("Tr", "It was read, and is stored unpacked so that its secrets can be masked.")};
const FindingKind kHttpPackedDamaged{
    Chapter::BInterface,
    "http.packed-damaged",
    Severity::Error,
    "RFC 9110 §8.4",
    QT_TRANSLATE_NOOP("Tr", "The body is compressed with %1, and cannot be unpacked: %2"),
    QT_TRANSLATE_NOOP("Tr", "Nothing was taken from it. If it comes from a log, that may not have kept every byte.")};
const FindingKind kLinkOldTls{
    Chapter::BInterface,
    "link.old-tls",
    Severity::Error,
    "RFC 8996",
    QT_TRANSLATE_NOOP("Tr", "%1 has only %2, which is old and weak. No message was exchanged."),
    QT_TRANSLATE_NOOP("Tr",
                      "If you trust the network, allow old TLS under More settings on the Connect page, or add "
                      "--old-algorithms.")};
const FindingKind kTlsOldVersion{Chapter::BInterface,
                                 "tls.old-version",
                                 Severity::Warning,
                                 "RFC 8996",
                                 QT_TRANSLATE_NOOP("Tr", "The message came over %1, which is old and weak."),
                                 QT_TRANSLATE_NOOP("Tr", "An SC may refuse it. Ask the vendor for TLS 1.2 or later.")};

}  // namespace fsuscope::finding
