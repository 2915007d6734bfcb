#include "core/writes/findings.h"

namespace fsuscope::finding {

const FindingKind kChangeNoLimits{
    Chapter::Writes,
    "change.no-limits",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit has this point, but lists no limits for it."),
    QT_TRANSLATE_NOOP("Tr", "It was left out, since it could not be read back. Set it with the vendor's own tool.")};
const FindingKind kChangeLimitsElsewhere{
    Chapter::Writes,
    "change.limits-elsewhere",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit has this point, but lists its limits under %1."),
    QT_TRANSLATE_NOOP("Tr", "It was left out. Put that ID in the row.")};
const FindingKind kChangeBySc{
    Chapter::Writes,
    "change.by-sc",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The real SC wrote this. We only passed it on."),
    QT_TRANSLATE_NOOP("Tr", "It cannot be reverted from here. If it is wrong, ask the SC's operator.")};
const FindingKind kChangeOvertaken{
    Chapter::Writes,
    "change.overtaken",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The real SC wrote to the unit while this was under review."),
    QT_TRANSLATE_NOOP("Tr", "The journal shows what it wrote. Check that you still want this change.")};
const FindingKind kWriteOvertaken{
    Chapter::Writes,
    "write.overtaken",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "It was not sent: the real SC has written to the unit since the review."),
    QT_TRANSLATE_NOOP("Tr", "The journal shows what it wrote. Review again.")};

}  // namespace fsuscope::finding
