#pragma once

#include "ui/pages/page.h"

namespace fsuscope::ui {

/// The open job: its sites, and what can be done with one of them or with all.
QWidget* makeJobPanel(const PageContext& tab);

}  // namespace fsuscope::ui
