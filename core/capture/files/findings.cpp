#include "core/capture/files/findings.h"

namespace fsuscope::finding {

const FindingKind kCapturePackDamaged{
    Chapter::Frames,
    "capture.pack-damaged",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 is cut short or damaged, and could not be unpacked to its end: %2"),
    QT_TRANSLATE_NOOP("Tr", "What could be unpacked was read, and may be damaged too. Copy the file again.")};
const FindingKind kCaptureFileLeftOut{
    Chapter::Frames,
    "capture.file-left-out",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 holds no message or frame that we know, and was left out."),
    QT_TRANSLATE_NOOP("Tr", "If it is one of a unit's files, open it alone.")};

}  // namespace fsuscope::finding
