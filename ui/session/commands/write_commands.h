#pragma once

#include "core/writes/write.h"
#include "ui/session/session_handle.h"

/// The write lock, and the steps of WritePipeline.
namespace fsuscope::ui::command {

void lockWrites(SessionHandle& session);
void unlockWrites(SessionHandle& session);

void reviewWrite(SessionHandle& session, const Write& write, Callback<Write> done);
void applyWrite(SessionHandle& session, const Write& reviewed, Consent consent, Callback<Write> done);
/// Reviews and applies in one step, for a write that the user agreed to as it stands.
void runWrite(SessionHandle& session, const Write& write, Callback<Write> done);

}  // namespace fsuscope::ui::command
