#pragma once

#include "ui/common/text.h"
#include "ui/session/commands/file_commands.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

using command::browse;

inline bool filesAreOpen(const SessionHandle& session) {
    return session.files().state == FilesStatus::State::Open;
}

}  // namespace fsuscope::ui
