#pragma once

#include "ui/session/workspace.h"

namespace fsuscope::ui {

class RemoteTree;

/// The unit's files on the left, the chosen one on the right, and the transfers below.
class FilesPage : public QWidget {
public:
    explicit FilesPage(Workspace& workspace);

private:
    QLayout* makeTopBar();
    QWidget* makeBrowser();

    Workspace& workspace_;
    SessionHandle& session_;
    RemoteTree* tree_;
};

}  // namespace fsuscope::ui
