#include "ui/pages/incidents/incident_index.h"

namespace fsuscope::ui {

IncidentIndex::IncidentIndex(std::shared_ptr<const incidents::Analysis> analysis)
    : analysis_(analysis ? std::move(analysis) : std::make_shared<const incidents::Analysis>()) {
    for (int row = 0; const incidents::UnitSummary& unit : analysis_->units) unitRows_[unit.unit] = row++;
    for (int row = 0; const incidents::Incident& incident : analysis_->incidents) {
        incidentRows_[incident.key()] = row;
        if (!incident.unit.isEmpty()) byUnit_[incident.unit] << row;
        for (const QString& unit : incident.units) {
            if (unit != incident.unit) byUnit_[unit] << row;
        }
        ++row;
    }
}

int IncidentIndex::worstIncident() const {
    const QList<int> rows = analysis_->units.empty() ? QList<int>() : incidentsOf(unitAt(0).unit);
    if (rows.isEmpty()) return analysis_->incidents.empty() ? -1 : 0;
    return std::ranges::max(rows, {}, [this](int row) {
        const incidents::Incident& incident = incidentAt(row);
        return std::pair(!incident.unit.isEmpty(),
                         incident.kind == incidents::Kind::Outage ? incident.end - incident.start : 0);
    });
}

NoteTarget noteTargetOf(const incidents::Incident& incident) {
    return NoteTarget::ofIncident(incident.unit, incident.key());
}

NoteTarget noteTargetOf(const incidents::UnitSummary& unit) {
    return NoteTarget::ofIncident(unit.unit, unit.unit);
}

}  // namespace fsuscope::ui
