#pragma once

#include <QListWidget>

#include "ui/common/widgets.h"
#include "ui/instruments/instruments.h"
#include "ui/pages/lines/command_form.h"
#include "ui/session/notices.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// A form for each command, and for the clock and the mode, for the device that is chosen.
class CommandsTab : public QWidget {
public:
    explicit CommandsTab(SessionHandle& session, Notices& notices, const InstrumentWrites& writes);

    /// Empty where none is chosen, or it cannot be reached. Until its edition is known, nothing can be sent.
    void setDevice(const QString& device, std::optional<linemonitor::LineEdition> edition);

private:
    const linemonitor::Packet* packet() const;
    LineCommand command() const;
    void listCommands();
    void buildForm();
    QWidget* makeHeartbeatForm();
    void ask(const LineCommand& asked);
    void send();
    void setAtHeartbeat(bool clock, std::optional<bool> debug, const QString& what);
    void setBusy(const Text& words);

    SessionHandle& session_;
    Notices& notices_;
    InstrumentWrites writes_;
    QString device_;
    linemonitor::LineEdition edition_ = linemonitor::LineEdition::Of2014;
    bool awaitsEdition_ = false;
    QListWidget* list_;
    QVBoxLayout* right_;
    QWidget* body_ = nullptr;
    CommandForm* form_ = nullptr;
    QPushButton* query_;
    QPushButton* send_;
    QLabel* status_;
    bool busy_ = false;
};

}  // namespace fsuscope::ui
