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

}  // namespace fsuscope::finding
