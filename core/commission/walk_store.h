#pragma once

#include "core/analysis/walk_test.h"
#include "core/store/session_reader.h"

namespace fsuscope::commission {

/// Empty where the session has none.
Result<WalkTest> readWalkTest(SessionReader& session);

/// Notes which session has the unit's walk test, so that a later one can go on with it.
Result<> rememberWalkTest(const QString& dataFolder, const QString& unitId, const QString& sessionFile);
/// The unit's remembered walk test, ready to resume. Empty if there is none, or its session has gone.
Result<WalkTest> earlierWalkTest(const QString& dataFolder, const QString& unitId);

}  // namespace fsuscope::commission
