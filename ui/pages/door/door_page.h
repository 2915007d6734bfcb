#pragma once

#include <QSpinBox>
#include <QTabWidget>

#include "core/roles/door/read_job.h"
#include "ui/common/table_panel.h"
#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// A door controller's status, users and records, as the session has them, and what can be done to it.
class DoorPage : public QWidget {
public:
    explicit DoorPage(Workspace& workspace);

protected:
    void showEvent(QShowEvent*) override { reload(); }

private:
    class Model;

    QLayout* makeActions();
    TablePanel* addTable(DoorTable::Kind kind, const char* name, const QString& title, const QString& action,
                         door::Read::What what);
    QPushButton* makeAction(const QString& text, const char* name, std::function<void()> clicked);
    void read(door::Read::What what);
    void offer(const QString& title, const Write& write);
    void setBusy(bool busy);
    QString addressee() const;
    void askPermission();
    void reload();
    void refresh();

    Workspace& workspace_;
    SessionHandle& session_;
    QSpinBox* address_;
    QSpinBox* count_;
    QTabWidget* tabs_;
    QPushButton* stop_ = nullptr;
    std::vector<Model*> models_;
    std::vector<QPushButton*> actions_;
    QTimer reload_;
    bool busy_ = false;
};

}  // namespace fsuscope::ui
