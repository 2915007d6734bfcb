#pragma once

#include <QWidget>

#include "ui/session/commissioning.h"
#include "ui/session/navigator.h"
#include "ui/session/notices.h"

namespace fsuscope::ui {

/// Keeps a banner up while a write check has left a threshold changed. Its dialog opens over `view`.
void offerRestores(QWidget& view, SessionHandle& session, Commissioning& work, Notices& notices,
                   const Navigator& navigator, const QString& dataFolder);

}  // namespace fsuscope::ui
