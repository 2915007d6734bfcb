#pragma once

#include <QWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// The session's photos, or else its waveforms and tracks: a list with the newest first, and the chosen one in full.
QWidget* makeGallery(Workspace& workspace, bool photos);

}  // namespace fsuscope::ui
