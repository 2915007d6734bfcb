#pragma once

#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/instruments/instruments.h"
#include "ui/session/navigator.h"
#include "ui/session/notices.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

class UpperTab : public QWidget {
public:
    explicit UpperTab(SessionHandle& session, Notices& notices, Navigator& navigator, const InstrumentLinks& links,
                      const InstrumentWrites& writes);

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
    /// Calls it now, and whenever the status or the appearance changes.
    void follow(const std::function<void()>& refresh);

    SessionHandle& session_;
    Notices& notices_;
    Navigator& navigator_;
    InstrumentLinks links_;
    InstrumentWrites writes_;
    QLineEdit* server_;
    QLineEdit* user_;
    QLineEdit* password_;
    QLineEdit* site_;
    QLineEdit* ids_;
    std::vector<Subscription> shown_;
};

/// Before the login, it waits for that. A failure is shown.
void subscribeTo(const InstrumentLinks& links, const Subscription& wanted);

}  // namespace fsuscope::ui
