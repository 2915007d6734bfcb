#pragma once

#include "ui/session/services.h"

namespace fsuscope::ui {

/// The latest first, without those that no longer exist.
QStringList recentSessions(const Services& services);
void addRecentSession(const Services& services, const QString& path);

}  // namespace fsuscope::ui
