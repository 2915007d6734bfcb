#pragma once

#include <QListWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// The three ways to begin, saved profiles and recent sessions.
class StartPage : public QWidget {
public:
    explicit StartPage(Workspace& workspace);

protected:
    void showEvent(QShowEvent*) override;

private:
    Workspace& workspace_;
    QListWidget* profiles_;
    QListWidget* recent_;
};

}  // namespace fsuscope::ui
