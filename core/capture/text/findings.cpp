#include "core/capture/text/findings.h"

namespace fsuscope::finding {

const FindingKind kCaptureRowsLeftOut{
    Chapter::Frames,
    "capture.rows-left-out",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The * on line %1 stands for repeated rows, and the dump does not say how many."),
    QT_TRANSLATE_NOOP("Tr", "A frame that runs over it cannot be read. Make the dump again with od -v.")};
const FindingKind kCaptureBrokenRecord{
    Chapter::Frames,
    "capture.broken-record",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The record on line %1 is not valid JSON."),
    QT_TRANSLATE_NOOP("Tr", "It was read as plain text, so a message in it may have the time of the line before.")};

}  // namespace fsuscope::finding
