#pragma once

#include "app/cli/command.h"

namespace fsuscope::cli {

Option forOption(double& seconds);

/// Runs until QCoreApplication::exit(), Ctrl+C, a closed terminal or output, or the end of `seconds` if that is not 0.
/// All but the first give `whenStopped`.
int runEventLoop(double seconds, int whenStopped);

}  // namespace fsuscope::cli
