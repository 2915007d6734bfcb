#pragma once

#include <QDropEvent>
#include <QMimeData>

namespace fsuscope::ui {

inline QStringList localFilesIn(const QMimeData& mime) {
    QStringList paths;
    for (const QUrl& url : mime.urls()) {
        if (url.isLocalFile()) paths << url.toLocalFile();
    }
    return paths;
}

/// Never accept a drop as a move, after which a file manager would delete the user's file.
inline void acceptAsCopy(QDropEvent& event) {
    event.setDropAction(Qt::CopyAction);
    event.accept();
}

}  // namespace fsuscope::ui
