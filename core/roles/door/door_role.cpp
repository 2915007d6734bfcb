#include "core/roles/door/door_role.h"

#include "core/roles/frame_options.h"

namespace fsuscope {

DoorRole::DoorRole(Session& session)
    : SessionRole(session), console_(session.recorder(), session.tracker(), session.lock()) {
    using enum Subject;
    session.writes().add(writer_, {DoorPermission, DoorOpening, DoorClock, DoorFrame});
    followFrameOptions(session, console_.channel());
}

}  // namespace fsuscope
