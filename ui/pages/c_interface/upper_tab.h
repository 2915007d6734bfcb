#pragma once

#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/session/workspace.h"

namespace fsuscope::ui {

class UpperTab : public QWidget {
public:
    explicit UpperTab(Workspace& workspace);

    /// Fills the form in, for the demo.
    void suggest(const ScLogin& login, const QString& site);

private:
    QWidget* makeLoginCard();
    QWidget* makeValuesCard();
    QWidget* makeAlarmsCard();
    QWidget* makeChangesCard();
    void connectWith(const ScLogin& login);
    TableCell subscriptionCell(size_t row, int column) const;
    const UpperStatus& status() const { return session_.instruments().upper; }
    /// Calls it now, and whenever the status changes.
    void follow(const std::function<void()>& refresh);

    Workspace& workspace_;
    SessionHandle& session_;
    QLineEdit* server_;
    QLineEdit* user_;
    QLineEdit* password_;
    QLineEdit* site_;
    QLineEdit* ids_;
    std::vector<Subscription> shown_;
};

/// Before the login, it waits for that. A failure is shown.
void subscribeTo(Workspace& workspace, const Subscription& wanted);

}  // namespace fsuscope::ui
