#include "ui/session/recent_sessions.h"

#include <QDir>

namespace fsuscope::ui {

QStringList recentSessions(const Services& services) {
    QStringList paths = services.settings.value("recent").toStringList();
    for (QString& path : paths) path = QDir(services.dataFolder).absoluteFilePath(path);
    paths.removeIf([](const QString& path) { return !QFile::exists(path); });
    return paths;
}

void addRecentSession(const Services& services, const QString& path) {
    constexpr qsizetype kMostRecent = 12;
    QStringList recent = recentSessions(services);
    recent.removeAll(path);
    recent.prepend(path);
    // Paths within the data folder are kept relative: on a USB stick it has another drive letter each time.
    for (QString& each : recent) {
        if (each.startsWith(services.dataFolder + '/')) each.remove(0, services.dataFolder.size() + 1);
    }
    services.settings.setValue("recent", recent.mid(0, kMostRecent));
}

}  // namespace fsuscope::ui
