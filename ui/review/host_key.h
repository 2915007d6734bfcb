#pragma once

#include "ui/session/notices.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Pins the host key that the unit's file service just showed, and then calls `then` unless `context` has gone. That
/// closes the write lock, so where it was open a banner says why.
void acceptHostKey(SessionHandle& session, Notices& notices, QObject* context, std::function<void()> then);

}  // namespace fsuscope::ui
