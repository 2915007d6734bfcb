#pragma once

#include "core/site/site.h"

namespace fsuscope {

/// What makes a planned change need a second confirmation. `ourAddress` is this computer's, as the unit sees it.
Findings risksOf(const Change& change, const Site& site, const QString& ourAddress = {});

/// Replaces each planned change's risks. One of them says so where it cannot be undone.
void noteRisks(Plan& plan, const Site& site, const QString& ourAddress);

}  // namespace fsuscope
