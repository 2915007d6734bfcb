#pragma once

#include "app/cli/output.h"
#include "core/protocol/unitfiles/unit_file.h"

namespace fsuscope::cli {

/// Each with its line. Gives the exit code.
int printFindings(const unitfiles::UnitFile& file, const Output& output);

/// Prints what it holds, if `show` allows. With a session, it is added there, and alarms say whether they were
/// reported.
int decodeUnitFile(const unitfiles::UnitFile& file, const QString& show, const QString& session, Output& output);

}  // namespace fsuscope::cli
