#pragma once

#include <QStringList>

#include <QDateTime>
#include <QFileInfo>
#include <QLocale>
#include "core/base/result.h"

namespace fsuscope::sim {

/// Serves one folder, and logs in to /PIC.
class FileService {
public:
    virtual ~FileService() = default;

    virtual quint16 port() const = 0;
    virtual void setAccount(const QString& user, const QString& password) = 0;
    /// While it is down, as in a reboot, it drops its connections and takes none.
    virtual void setDown(bool down) = 0;
};

/// Resolves a path within the served folder, which no path can leave.
inline QString confinedPath(QString asked, const QString& current = "/PIC") {
    asked.replace('\\', '/');
    QStringList parts;
    for (const QString& part : (asked.startsWith('/') ? asked : current + '/' + asked).split('/', Qt::SkipEmptyParts)) {
        if (part == u".." && !parts.isEmpty()) parts.removeLast();
        if (part != u".." && part != u".") parts << part;
    }
    return '/' + parts.join('/');
}

/// As `ls -l` has it.
inline QString longNameOf(const QFileInfo& file) {
    return QString("%1 1 fsu fsu %2 %3 ")
               .arg(file.isDir() ? "drwxr-xr-x" : "-rw-r--r--")
               .arg(file.size(), 9)
               .arg(QLocale::c().toString(file.lastModified(), "MMM dd HH:mm")) +
           file.fileName();
}

}  // namespace fsuscope::sim
