#pragma once

#include "core/analysis/paperwork.h"

class QSettings;

namespace fsuscope::ui {

/// What the user last typed for a report, with which the next site's begins.
commission::Letterhead lastLetterhead(const QSettings& settings);
void keepLetterhead(QSettings& settings, const commission::Letterhead& letterhead);

}  // namespace fsuscope::ui
