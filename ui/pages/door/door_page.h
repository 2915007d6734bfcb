#pragma once

#include <QSpinBox>
#include <QTabWidget>

#include "core/roles/door/read_job.h"
#include "ui/common/table_panel.h"
#include "ui/instruments/instruments.h"
#include "ui/session/navigator.h"
#include "ui/session/notices.h"
#include "ui/session/session_handle.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {

/// A door controller's status, users and records, as the session has them, and what can be done to it.
class DoorPage : public QWidget {
public:
    explicit DoorPage(SessionHandle& session, Notices& notices, Navigator& navigator, SessionOpener& opener,
                      const InstrumentLinks& links, const InstrumentWrites& writes);

protected:
    void showEvent(QShowEvent*) override { reload(); }

private:
    class Model;

    QLayout* makeActions();
    TablePanel* addTable(DoorTable::Kind kind, const char* name, const Text& title, const Text& action,
                         door::Read::What what);
    QPushButton* makeDoorButton(const Text& text, const char* name, std::function<void()> clicked);
    void read(door::Read::What what);
    void offer(const QString& title, const Write& write);
    void setBusy(bool busy);
    QString addressee() const;
    void askPermission();
    void reload();
    void refresh();

    SessionHandle& session_;
    Notices& notices_;
    Navigator& navigator_;
    SessionOpener& opener_;
    InstrumentWrites writes_;
    QSpinBox* address_;
    QSpinBox* count_;
    QTabWidget* tabs_;
    QPushButton* stop_ = nullptr;
    std::vector<Model*> models_;
    std::vector<QPushButton*> actions_;
    QTimer reload_{this};
    bool busy_ = false;
};

}  // namespace fsuscope::ui
