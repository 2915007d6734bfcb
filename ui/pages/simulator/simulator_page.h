#pragma once

#include "ui/session/session_opener.h"

#include <QWidget>

namespace fsuscope::ui {

/// What a trainer controls: the demo's values, alarms and faults, scenarios, and units for a class.
class SimulatorPage : public QWidget {
public:
    SimulatorPage(SessionHandle& session, SessionOpener& opener, Notices& notices);
};

QWidget* makeScenarioCard(const SessionHandle& session, SessionOpener& opener, Notices& notices);
QWidget* makeFaultCard(SessionHandle& session);
/// For a demo that is relayed.
QWidget* makeRealScCard(SessionHandle& session, Notices& notices);
QWidget* makeClassCard(SessionHandle& session, Notices& notices);

}  // namespace fsuscope::ui
