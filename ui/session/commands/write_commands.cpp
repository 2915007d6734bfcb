#include "ui/session/commands/write_commands.h"

#include "ui/session/commands/dispatch.h"

namespace fsuscope::ui::command {

void lockWrites(SessionHandle& session) {
    Dispatch(session).post([](Session& open) { open.lock().setOpen(false); });
}

void unlockWrites(SessionHandle& session) {
    Dispatch(session).post([](Session& open) { open.lock().setOpen(true); });
}

void reviewWrite(SessionHandle& session, const Write& write, Callback<Write> done) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) { open.writes().review(write, answer); });
}

void applyWrite(SessionHandle& session, const Write& reviewed, Consent consent, Callback<Write> done) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) { open.writes().apply(reviewed, {consent}, answer); });
}

void runWrite(SessionHandle& session, const Write& write, Callback<Write> done) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) { open.writes().run(write, {}, answer); });
}

}  // namespace fsuscope::ui::command
