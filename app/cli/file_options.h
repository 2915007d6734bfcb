#pragma once

#include "app/cli/command.h"
#include "core/base/output_guard.h"

/// A command's table says what its files are: --out, --report and --capture name outputs, --session the
/// session, and any other whose value is a FILE, a TABLE or the like, an input. So no command can forget the guard.
namespace fsuscope::cli {

/// Gives --replace to a command that writes files.
void offerReplace(Command& command);

/// Once the arguments are parsed, and before the work starts. It fails where an output would replace what it may not.
Result<OutputGuard> guardOutputs(const Command& command);

/// Whether the command has this flag, and it was given.
bool isSet(const Command& command, QStringView flag);

}  // namespace fsuscope::cli
