#pragma once

#include <QWidget>

#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// Everything that writes to the unit's settings, and the journal of it.
class ConfigurePage : public QWidget {
public:
    explicit ConfigurePage(Workspace& workspace);

protected:
    /// Storage rules are not polled, so they are read when someone first comes to look.
    void showEvent(QShowEvent*) override;

private:
    QWidget* makeStagingBar();

    Workspace& workspace_;
    bool rulesAsked_ = false;
};

}  // namespace fsuscope::ui
