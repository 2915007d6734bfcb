#pragma once

#include "app/cli/output.h"
#include "core/base/time.h"

namespace fsuscope::cli {

/// Once a visit's session is closed, carries into it the defects that this computer remembers, and prints those of
/// earlier visits that are still open. Trouble is told, and does not fail the visit.
void settleVisitDefects(const QString& sessionFile, const QString& unitId, Instant visitBegan, const Output& output);

}  // namespace fsuscope::cli
