#pragma once

#include <QMainWindow>

#include "core/base/language.h"
#include "ui/session/workspace.h"

namespace fsuscope::ui {

class PageHost;

/// Hosts the pages, and builds them anew when the session, the language or the theme changes.
class MainWindow : public QMainWindow {
public:
    explicit MainWindow(const Services& services);
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }

protected:
    /// Fits out each widget of this window and its dialogs as it first appears.
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool focusNextPrevChild(bool forwards) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void confirmLeaving(const std::function<void()>& goOn);
    void applySettings();
    void rebuild(bool sameSession);
    void buildMenus();
    void fillFileMenu(QMenu* file);
    void fillToolsMenu(QMenu* tools);
    void fillViewMenu(QMenu* view);
    void fillHelpMenu(QMenu* help);
    void addZoom(QMenu* menu, const QString& label, const QList<QKeySequence>& keys, int percent);
    void addChoices(QMenu* menu, const char* setting, const std::vector<std::pair<QString, QString>>& choices);

    Translations translations_;
    Workspace workspace_;
    PageHost* host_ = nullptr;
};

}  // namespace fsuscope::ui
