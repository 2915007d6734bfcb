#include "core/roles/upper_sc/upper_sc_role.h"

namespace fsuscope {

UpperScRole::UpperScRole(Session& session)
    : SessionRole(session), upper_(session.recorder(), session.tracker(), session.lock()) {
    using enum Subject;
    session.writes().add(writer_, {ScControl, ScPassword, ScClock, ScAlarmSync});
}

}  // namespace fsuscope
