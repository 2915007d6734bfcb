#pragma once

#include "app/cli/output.h"
#include "core/store/session_reader.h"

namespace fsuscope::cli {

/// `export points`: the unit's points, as a list that `--points` reads. With no `out`, they are printed.
Result<> exportPointList(SessionReader& session, const QString& out, const Output& output);
/// `export design`: how the unit differs from the point list that the session holds.
Result<> exportDesignDifferences(SessionReader& session, const QString& out, const Output& output);

}  // namespace fsuscope::cli
