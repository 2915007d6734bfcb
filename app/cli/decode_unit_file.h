#pragma once

#include "app/cli/output.h"
#include "core/protocol/unitfiles/unit_file.h"

namespace fsuscope::cli {

/// Prints each finding with its line number. Returns the exit code.
int printFindings(const unitfiles::UnitFile& file, const Output& output);

/// Prints the file's contents, if `show` allows. With a session, imports the file and says whether each alarm was
/// reported.
int decodeUnitFile(const unitfiles::UnitFile& file, const QString& show, const QString& session, Output& output);

}  // namespace fsuscope::cli
