#include "ui/session/session_widgets.h"

namespace fsuscope::ui {

void enableWhileLive(QWidget* widget, const SessionHandle& session) {
    const auto refresh = [widget, &session] { widget->setEnabled(session.isLive() && session.dialect()); };
    QObject::connect(&session, &SessionHandle::statusChanged, widget, refresh);
    refresh();
}

Text emptyText(const SessionHandle& session, const Text& whenOpen) {
    return session.isEmpty()
               ? Text::tr("Nothing is connected. On the Start page, connect to a unit, try the demo or open a session.")
               : whenOpen;
}

}  // namespace fsuscope::ui
