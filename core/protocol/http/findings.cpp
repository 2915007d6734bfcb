#include "core/protocol/http/findings.h"

namespace fsuscope::finding {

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

}  // namespace fsuscope::finding
