#pragma once

#include "core/commission/whereabouts.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui::command {

/// For a relay. While it is on, the unit is asked whether it is there; while it is off, its traffic is only followed.
void setHandingBack(SessionHandle& session, bool on);
void readWhereabouts(SessionHandle& session, Callback<commission::Whereabouts> done);

}  // namespace fsuscope::ui::command
