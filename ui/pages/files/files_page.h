#pragma once

#include <QSettings>
#include "ui/session/notices.h"
#include "ui/session/session_handle.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {

class FileViewer;
class RemoteTree;

/// The unit's files on the left, the chosen one on the right, and the transfers below.
class FilesPage : public QWidget {
public:
    FilesPage(SessionHandle& session, QSettings& settings, Notices& notices, SessionOpener& opener, QWidget* login,
              FileViewer* viewer);

private:
    QLayout* makeTopBar();
    QWidget* makeBrowser();

    SessionHandle& session_;
    QSettings& settings_;
    Notices& notices_;
    SessionOpener& opener_;
    RemoteTree* tree_;
};

}  // namespace fsuscope::ui
