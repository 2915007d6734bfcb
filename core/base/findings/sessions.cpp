#include "core/base/findings/sessions.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

const FindingKind kSessionWriteFailed{
    BInterface,
    "session.write-failed",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr",
                      "The session cannot be saved: %1. Alarms are not being acknowledged, and writes are not sent."),
    QT_TRANSLATE_NOOP("Tr", "Free some disk space. Saving resumes by itself.")};
const FindingKind kSessionDataLost{BInterface,
                                   "session.data-lost",
                                   Error,
                                   "",
                                   QT_TRANSLATE_NOOP("Tr", "%1 messages were not saved while the disk was full."),
                                   QT_TRANSLATE_NOOP("Tr", "Their alarms and configurations were kept.")};
const FindingKind kComputerSlept{
    BInterface,
    "computer.slept",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "This computer slept, or its clock was put forward, from %1 to %2."),
    QT_TRANSLATE_NOOP("Tr",
                      "Nothing was recorded in between, and writes are locked again. A unit may have kept that time's "
                      "data in its history.")};
const FindingKind kComputerClockBack{
    BInterface,
    "computer.clock-back",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "This computer's clock was set back from %1 to %2."),
    QT_TRANSLATE_NOOP("Tr",
                      "All is kept, and messages stay in their order, but times from before and after overlap. Writes "
                      "are locked again.")};

}  // namespace fsuscope::finding
