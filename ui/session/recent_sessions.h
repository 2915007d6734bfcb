#pragma once

#include "ui/session/services.h"

namespace fsuscope::ui {

/// A path as the settings keep it. One within the data folder is relative: on a USB stick that has another drive letter
/// each time.
QString toKeptPath(const Services& services, const QString& path);
QString fromKeptPath(const Services& services, const QString& kept);

/// The latest first, without those that no longer exist.
QStringList recentSessions(const Services& services);
void addRecentSession(const Services& services, const QString& path);

}  // namespace fsuscope::ui
