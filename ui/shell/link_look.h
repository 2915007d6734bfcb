#pragma once

#include "ui/common/icons.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// How the strip and the tab show the state of a session's link.
struct LinkLook {
    QString text;
    Icon icon;
    Tone tone;
};

LinkLook linkLookOf(const SessionHandle& session);
/// The same of the real SC, while we relay.
LinkLook realScLookOf(const ScStatus& status);

}  // namespace fsuscope::ui
