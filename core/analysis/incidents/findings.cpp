#include "core/analysis/incidents/findings.h"

namespace fsuscope::finding {

const FindingKind kCaptureUnheard{Chapter::Frames,
                                  "capture.unheard",
                                  Severity::Warning,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr",
                                                    "The recording has requests to %1, and nothing back. It may hold "
                                                    "one direction only, so it cannot show who was online."),
                                  QT_TRANSLATE_NOOP("Tr", "Record both directions.")};

}  // namespace fsuscope::finding
