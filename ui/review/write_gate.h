#pragma once

#include <QCheckBox>

#include "ui/common/dialogs.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// The window's two confirmations. It keeps a dialog's action disabled while writes are locked, and until the warnings
/// of the review on show are ticked as read. Put it where the tick box is to be.
class WriteGate : public QCheckBox {
public:
    WriteGate(ActionDialog* dialog, SessionHandle& session);

    void present(const Write& reviewed);
    /// Whether there is anything to send.
    void setReady(bool ready);
    Consent consent() const { return consentOf(isChecked()); }

private:
    void refresh();

    ActionDialog* dialog_;
    SessionHandle& session_;
    QPushButton* unlock_;
    bool ready_ = true;
    bool warned_ = false;
};

/// Adds a gate at the end of the dialog.
WriteGate* obeyLock(ActionDialog* dialog, SessionHandle& session);

/// Each warning with its advice, a line each.
QString warningsOf(const Write& reviewed);

/// Asks, and then opens the write lock.
void confirmUnlock(QWidget* parent, SessionHandle& session);

}  // namespace fsuscope::ui
