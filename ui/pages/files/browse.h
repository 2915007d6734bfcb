#pragma once

#include "ui/common/text.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Runs `job` on the browsing connection, and `done` here with what came of it, unless `context` has gone.
template <typename Value, typename Done>
void browse(SessionHandle& session, QObject* context, std::function<FileResult<Value>(FileLink&)> job, Done done) {
    session.command([job = std::move(job), answer = session.reply<FileResult<Value>>(context, std::move(done))](
                        MiniSc& sc) { sc.files().browse<Value>(job, answer); });
}

inline bool filesAreOpen(const SessionHandle& session) {
    return session.files().state == FilesStatus::State::Open;
}

}  // namespace fsuscope::ui
