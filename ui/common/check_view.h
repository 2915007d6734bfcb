#pragma once

#include "core/analysis/check.h"
#include "ui/common/icons.h"

namespace fsuscope::ui {

Icon iconOf(commission::Verdict verdict);

/// All that a check says, for a text browser.
QString checkHtml(const commission::Check& check);

}  // namespace fsuscope::ui
