#pragma once

#include "core/analysis/run_record.h"
#include "core/store/session_reader.h"

namespace fsuscope::commission {

Result<std::optional<RunRecord>> lastRun(SessionReader& session);

/// Whether to keep devices, points or settings of a kind that the last acceptance run did not read.
enum class Unread { Keep, Drop };

/// The session's FSU, with its points named. A session remembers all that it ever saw, so devices, points and settings
/// that have not been seen since the last acceptance run began are left out.
Result<Site> siteOf(SessionReader& session, const Dictionary& names, Unread unread = Unread::Keep);

}  // namespace fsuscope::commission
