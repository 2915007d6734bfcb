#pragma once

#include <QHash>

#include "core/analysis/check.h"
#include "core/protocol/binterface/dialect.h"

namespace fsuscope::commission {

/// What we can do ourselves about a check that found something wrong. Each goes through the usual review.
enum class Remedy { SetClock, ApplyTemplate, EditThresholds, Restart };

/// By the check's id. A check is left out where nothing that the unit's dialect can be sent would mend it.
QHash<QString, Remedy> remediesFor(const Checks& checks, const binterface::Dialect* dialect);

/// Scripts rely on it.
QString remedyName(Remedy remedy);
QString remedyLabel(Remedy remedy);

}  // namespace fsuscope::commission
