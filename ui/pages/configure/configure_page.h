#pragma once

#include <QWidget>

#include <QTabWidget>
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
    /// Those that the dialect has, with its columns.
    void showEditors(QTabWidget& tabs);
    QWidget* makeStagingBar();

    Workspace& workspace_;
    bool rulesAsked_ = false;
    const binterface::Dialect* dialect_ = nullptr;
    int editors_ = 0;
};

}  // namespace fsuscope::ui
