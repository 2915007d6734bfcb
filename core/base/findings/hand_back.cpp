#include "core/base/findings/hand_back.h"

namespace fsuscope::finding {

const FindingKind kRequestHandBack{
    Chapter::BInterface,
    "request.hand-back",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "This read was sent during the hand-back, to see whether the unit is running."),
    QT_TRANSLATE_NOOP("Tr", "The unit may restart then, so the checks do not count our reads of that time.")};

}  // namespace fsuscope::finding
