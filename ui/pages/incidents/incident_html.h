#pragma once

#include "ui/pages/incidents/incident_index.h"

/// What the pane beside the tables says. Its links are "message:ID", "clue:NUMBER" and "incident:ROW".
namespace fsuscope::ui {

QString incidentHtml(const IncidentIndex& index, const incidents::Incident& incident, const QString& note);
QString unitHtml(const IncidentIndex& index, const incidents::UnitSummary& unit, const QString& note);
/// The answer, with what was looked at and what was looked for.
QString analysisHtml(const incidents::Analysis& analysis);

}  // namespace fsuscope::ui
