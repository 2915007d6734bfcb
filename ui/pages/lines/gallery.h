#pragma once

#include <QWidget>

#include "ui/session/navigator.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// The session's photos, or else its waveforms and tracks: a list with the newest first, and the chosen one in full.
QWidget* makeGallery(SessionHandle& session, Navigator& navigator, bool photos);

}  // namespace fsuscope::ui
