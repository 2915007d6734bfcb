#pragma once

#include <QWidget>

#include "ui/pages/incidents/incident_actions.h"

namespace fsuscope::ui {

/// The line at the top of the page: the answer and what it rests on.
QWidget* makeAnswerBar(SessionAnalysis& analysis, IncidentActions& actions);
/// What stands in the page's place while there is no answer: the progress, or why there is none.
QWidget* makeAnalysisProgress(const SessionHandle& session, SessionAnalysis& analysis);

}  // namespace fsuscope::ui
