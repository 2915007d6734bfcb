#include "ui/session/recent_sessions.h"

#include <QDir>

namespace fsuscope::ui {

QString toKeptPath(const Services& services, const QString& path) {
    return path.startsWith(services.dataFolder + '/') ? path.mid(services.dataFolder.size() + 1) : path;
}

QString fromKeptPath(const Services& services, const QString& kept) {
    return QDir(services.dataFolder).absoluteFilePath(kept);
}

QStringList recentSessions(const Services& services) {
    QStringList paths = services.settings.value("recent").toStringList();
    for (QString& path : paths) path = fromKeptPath(services, path);
    paths.removeIf([](const QString& path) { return !QFile::exists(path); });
    return paths;
}

void addRecentSession(const Services& services, const QString& path) {
    constexpr qsizetype kMostRecent = 12;
    QStringList recent = recentSessions(services);
    recent.removeAll(path);
    recent.prepend(path);
    for (QString& each : recent) each = toKeptPath(services, each);
    services.settings.setValue("recent", recent.mid(0, kMostRecent));
}

}  // namespace fsuscope::ui
