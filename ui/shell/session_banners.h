#pragma once

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// A banner bar that shows the workspace's notices and the session's trouble, each with its next step.
BannerBar* makeSessionBanners(Workspace& workspace);

}  // namespace fsuscope::ui
