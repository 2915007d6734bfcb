#include "core/conversation/findings.h"

namespace fsuscope::finding {

const FindingKind kCaptureTooManyUnits{
    Chapter::Frames,
    "capture.too-many-units",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "A session holds %1 units at most, so nothing was taken from this unit's message."),
    QT_TRANSLATE_NOOP("Tr", "Read the file again with --id, or split it by address.")};
const FindingKind kCaptureUnitUnknown{
    Chapter::Frames,
    "capture.unit-unknown",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "Nothing shows which of the units sent this, so its values and alarms count for none."),
    QT_TRANSLATE_NOOP("Tr", "Use a capture, or a log that has the requests or the units' addresses too.")};

}  // namespace fsuscope::finding
