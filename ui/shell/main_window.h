#pragma once

#include <QMainWindow>

#include "core/base/language.h"
#include "ui/session/services.h"

namespace fsuscope::ui {

class SessionTabs;

/// The menus and the tabs of the open sessions.
class MainWindow : public QMainWindow {
public:
    explicit MainWindow(Services services);
    ~MainWindow() override;

    SessionTabs& tabs() const { return *tabs_; }

protected:
    /// Gives each widget of this window and its dialogs a name for screen readers and its remembered sizes, as it
    /// first appears.
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool focusNextPrevChild(bool forwards) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void applySettings();
    void showTitle();

    Services services_;
    Translations translations_;
    SessionTabs* tabs_ = nullptr;
};

/// Where the window goes when no place is remembered. `available` is the screen less its task bar, and the result
/// leaves room within it for the title bar and the borders.
QRect firstGeometry(const QRect& available);

}  // namespace fsuscope::ui
