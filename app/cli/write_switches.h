#pragma once

#include "app/cli/command.h"
#include "app/cli/output.h"
#include "core/session/session.h"

namespace fsuscope::cli {

/// The command line's two confirmations.
struct WriteSwitches {
    bool write = false;
    bool confirmRisky = false;

    Option confirmOption();
    Consent consent() const { return consentOf(confirmRisky); }
};

/// Prints what stopped the write, if anything did, and returns the exit code for its outcome.
int concludeWrite(const Write& ended, Output& output);

/// For a write to a door, a line monitor or a lower SC: reviews it, sends it if --write was given, prints its changes,
/// and calls back with the exit code. `more` prints what belongs after the changes.
void runWrite(Session& session, const Write& write, const WriteSwitches& switches, Output& output,
              std::function<void(int)> done, std::function<void()> more = {});

void printChanges(const Plan& plan, const Output& output);
/// For a write that was only shown.
int refuseWithoutWrite();

}  // namespace fsuscope::cli
