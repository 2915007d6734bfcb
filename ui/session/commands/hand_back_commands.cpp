#include "ui/session/commands/hand_back_commands.h"

#include "core/commission/hand_back_watch.h"
#include "ui/session/commands/dispatch.h"

namespace fsuscope::ui::command {

using commission::HandBackWatch;

void setHandingBack(SessionHandle& session, bool on) {
    Dispatch(session).to<ScRole>([on](ScRole& sc) {
        auto& watch = sc.session().role<HandBackWatch>();
        on ? watch.begin() : watch.stop();
    });
}

void readWhereabouts(SessionHandle& session, Callback<commission::Whereabouts> done) {
    const Dispatch there(session);
    there.to<HandBackWatch>([answer = there.answer(done)](HandBackWatch& watch) { answer(watch.whereabouts()); });
}

}  // namespace fsuscope::ui::command
