#include "core/roles/line/line_role.h"

#include "core/roles/frame_options.h"

namespace fsuscope {

LineRole::LineRole(Session& session)
    : SessionRole(session), master_(session.recorder(), session.tracker(), session.lock()) {
    session.writes().add(writer_, {Subject::LineSetting, Subject::LineAction});
    followFrameOptions(session, master_.channel());
}

}  // namespace fsuscope
