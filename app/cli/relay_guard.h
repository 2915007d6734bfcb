#pragma once

#include "app/cli/command.h"
#include "core/base/stay_awake.h"
#include "core/session/session.h"

namespace fsuscope::cli {

/// `seconds` stays below 0 where it is not given.
Option handBackOption(double& seconds);

/// Stopping a relay cuts its site off. This says so, keeps the computer awake, and relays on during the hand-back. It
/// does nothing for a session that does not relay, or whose site is simulated.
class RelayGuard {
public:
    /// `runSeconds` is that of --for, or 0.
    RelayGuard(Session& session, const Output& output, double runSeconds = 0);

    /// Call it when the command's work is over, and before closing the session. It returns once the unit has left, on
    /// a further Ctrl+C, or after `seconds`. Below 0, that is never at a terminal and at once elsewhere.
    void handBack(double seconds);

private:
    void awaitLeaving(double seconds);

    Session& session_;
    const Output& output_;
    std::unique_ptr<platform::StayAwake> awake_;
};

}  // namespace fsuscope::cli
